package org.dotmark.referee;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dotmark.model.Cloud;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.Plan;
import org.dotmark.referee.cloud.CloudBounds;
import org.dotmark.referee.cloud.CloudEnvelope;
import org.dotmark.referee.threads.JudgingThreads;

/** Two point clouds, whose searches are those of {@link CloudEnvelope}. */
record CloudGeometry(CloudProblem problem, CloudBounds bounds, JudgingThreads threads)
    implements Geometry {
  private static final int AXES_NAMED = 4;

  CloudGeometry(CloudProblem problem, JudgingThreads threads) {
    this(problem, new CloudBounds(problem), threads);
  }

  @Override
  public long sourceMass(int source) {
    return problem.source().mass(source);
  }

  @Override
  public long targetMass(int target) {
    return problem.target().mass(target);
  }

  @Override
  public String sourceName(int source) {
    return name(problem.source(), source);
  }

  @Override
  public String targetName(int target) {
    return name(problem.target(), target);
  }

  private static String name(Cloud cloud, int point) {
    String end = cloud.dimensions() > AXES_NAMED ? ", ...)" : ")";
    return IntStream.range(0, Math.min(cloud.dimensions(), AXES_NAMED))
        .mapToObj(axis -> Integer.toString(cloud.coordinate(point, axis)))
        .collect(Collectors.joining(", ", "point " + point + " (", end));
  }

  @Override
  public String allPlaces() {
    return problem.sources() + " source points and " + allTargets();
  }

  @Override
  public String allTargets() {
    return problem.targets() + " target points";
  }

  @Override
  public String strayMove(int source, int target) {
    return "from point %s to point %s, but sources are numbered 0 to %s, and targets 0 to %s"
        .formatted(source, target, problem.sources() - 1, problem.targets() - 1);
  }

  @Override
  public OptionalInt firstViolated(Plan plan, long[] u, long[] v) {
    int[] sources = where(u.length, x -> sourceMass(x) > 0);
    int[] targets = where(v.length, y -> targetMass(y) > 0);
    long highest = highest(v, targets);
    long[] ceilings = new long[u.length];
    for (int x : sources) {
      // The highest target alone keeps the envelope within the largest cost.
      ceilings[x] = Math.min(u[x] + highest, largestCost() + 1);
    }
    return CloudEnvelope.of(problem, bounds, sources, targets, depths(v, targets, highest), threads)
        .firstBelow(ceilings, plan);
  }

  @Override
  public long[] transform(long[] v) {
    return transform(v, where(v.length, y -> targetMass(y) > 0));
  }

  @Override
  public long[] reverseTransform(long[] u) {
    // Every ground cost is symmetric, so the two sides can change places.
    CloudProblem reverse =
        new CloudProblem(problem.target(), problem.source(), problem.groundCost());
    return new CloudGeometry(reverse, bounds, threads).transform(u, where(u.length, x -> true));
  }

  private long[] transform(long[] v, int[] targets) {
    int[] sources = where(problem.sources(), x -> true);
    long highest = highest(v, targets);
    long[] u =
        CloudEnvelope.of(problem, bounds, sources, targets, depths(v, targets, highest), threads)
            .values();
    Arrays.setAll(u, x -> (u[x] >> fineBits()) - highest);
    return u;
  }

  private static long highest(long[] v, int[] targets) {
    return Arrays.stream(targets).mapToLong(y -> v[y]).max().orElseThrow();
  }

  /** A target deeper than the largest cost is no source's best, so lifting it changes nothing. */
  private long[] depths(long[] v, int[] targets, long highest) {
    long[] depths = new long[v.length];
    for (int y : targets) {
      depths[y] = Math.min(highest - v[y], largestCost()) << fineBits();
    }
    return depths;
  }

  @Override
  public long largestCost() {
    return bounds.largestCost();
  }

  @Override
  public int fineBits() {
    return bounds.bits();
  }

  @Override
  public long[] fineTransform(long[] depths) {
    int[] sources = where(problem.sources(), x -> sourceMass(x) > 0);
    int[] targets = where(problem.targets(), y -> targetMass(y) > 0);
    return CloudEnvelope.of(problem, bounds, sources, targets, depths, threads).values();
  }

  @Override
  public Tour tour(long[] supply, long[] demand) {
    int[] stops =
        bounds.jointOrder(
            problem,
            where(supply.length, x -> supply[x] > 0),
            where(demand.length, y -> demand[y] > 0),
            threads);
    return new Tour(
        Arrays.stream(stops).filter(stop -> stop >= 0).toArray(),
        Arrays.stream(stops).filter(stop -> stop < 0).map(stop -> ~stop).toArray());
  }

  private static int[] where(int points, IntPredicate wanted) {
    int[] chosen = new int[points];
    int count = 0;
    for (int point = 0; point < points; point++) {
      if (wanted.test(point)) {
        chosen[count++] = point;
      }
    }
    return Arrays.copyOf(chosen, count);
  }
}
