package org.dotmark.referee;

import java.util.Arrays;
import java.util.OptionalInt;
import org.dotmark.model.Grid;
import org.dotmark.model.Plan;
import org.dotmark.model.Problem;
import org.dotmark.referee.threads.JudgingThreads;

/** Two images, whose searches are distance transforms. */
record GridGeometry(Problem problem, JudgingThreads threads) implements Geometry {
  @Override
  public long sourceMass(int source) {
    return problem.source().mass(source);
  }

  @Override
  public long targetMass(int target) {
    return problem.target().mass(target);
  }

  @Override
  public String sourceName(int pixel) {
    return "pixel %s (x=%s, y=%s)"
        .formatted(pixel, pixel % problem.width(), pixel / problem.width());
  }

  @Override
  public String targetName(int pixel) {
    return sourceName(pixel);
  }

  @Override
  public String allPlaces() {
    return problem.pixels() + " pixels";
  }

  @Override
  public String allTargets() {
    return allPlaces();
  }

  @Override
  public String strayMove(int source, int target) {
    return "from pixel %s to pixel %s, but pixels are numbered 0 to %s"
        .formatted(source, target, problem.pixels() - 1);
  }

  @Override
  public OptionalInt firstViolated(Plan plan, long[] u, long[] v) {
    long[] bound = transform(v);
    return threads.first(
        u.length, 1, source -> sourceMass(source) > 0 && u[source] > bound[source]);
  }

  @Override
  public long[] transform(long[] v) {
    return GridTransform.of(problem, v, threads);
  }

  @Override
  public long[] reverseTransform(long[] u) {
    long[] ones = new long[problem.pixels()];
    Arrays.fill(ones, 1);
    Grid full = new Grid(problem.width(), problem.height(), ones);
    // Every ground cost is symmetric, so the two sides can change places.
    return GridTransform.of(new Problem(full, full, problem.groundCost()), u, threads);
  }

  @Override
  public long largestCost() {
    return problem.cost(0, problem.pixels() - 1);
  }

  @Override
  public int fineBits() {
    return new FineTransform(problem).bits();
  }

  @Override
  public long[] fineTransform(long[] depths) {
    return new FineTransform(problem).of(depths, threads);
  }

  @Override
  public Tour tour(long[] supply, long[] demand) {
    int[] curve = HilbertCurve.through(problem.width(), problem.height());
    return new Tour(curve, curve);
  }
}
