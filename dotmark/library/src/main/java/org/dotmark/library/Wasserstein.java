package org.dotmark.library;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.dotmark.masses.RawMeasure;
import org.dotmark.model.GroundCost;
import org.dotmark.pairs.PairThreads;
import org.dotmark.pairs.ProvenOptimum;

/**
 * The Wasserstein distance for one ground cost, between two images or two sets of points that are
 * each scaled to a total mass of 1. It is W2 for the squared Euclidean cost, and W1 for the others.
 * Every plan has been proved optimal, in whole numbers, by a referee that shares no code with the
 * solvers. {@link Transport} has bounds that include the rounding to those numbers.
 *
 * <p>An instance is immutable, and any number of threads may use it at once. If the calling thread
 * is interrupted, a computation throws {@link CancellationException} and leaves the thread
 * interrupted. Images of different sizes, and points of different dimensions, cause an {@link
 * IllegalArgumentException}.
 */
public final class Wasserstein {
  private final GroundCost cost;
  private final double pixelSize;
  private final int threads;
  private final LongConsumer progress;

  private Wasserstein(GroundCost cost, double pixelSize, int threads, LongConsumer progress) {
    this.cost = Objects.requireNonNull(cost, "cost");
    this.pixelSize = pixelSize;
    this.threads = threads;
    this.progress = Objects.requireNonNull(progress, "progress");
  }

  /** Returns the distance for a ground cost, in pixels. */
  public static Wasserstein of(GroundCost cost) {
    return new Wasserstein(cost, 1, Runtime.getRuntime().availableProcessors(), done -> {});
  }

  /**
   * Returns this distance in the unit in which a pixel's side, or a coordinate's unit, is so long.
   */
  public Wasserstein withPixelSize(double pixelSize) {
    if (!(pixelSize > 0 && Double.isFinite(pixelSize))) {
      throw new IllegalArgumentException(
          "the pixel size must be positive and finite, not " + pixelSize);
    }
    return new Wasserstein(cost, pixelSize, threads, progress);
  }

  /**
   * Limits the threads of each call. The default is one for each core that the process may use. A
   * matrix gives them to pairs first, and the rest to each solve. A small pair starts no thread.
   */
  public Wasserstein withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException(
          "the number of threads must be at least 1, not " + threads);
    }
    return new Wasserstein(cost, pixelSize, threads, progress);
  }

  /**
   * Reports the progress of a matrix. After each pair the listener gets the number of pairs done,
   * from one thread at a time. What it throws ends the computation, and reaches the caller.
   */
  public Wasserstein withProgress(LongConsumer progress) {
    return new Wasserstein(cost, pixelSize, threads, progress);
  }

  /** Returns the distance between two images. */
  public double distance(Histogram source, Histogram target) {
    source.checkSameSize("the source", target, "the target");
    return between(source.measure(), target.measure(), PairThreads.upTo(threads));
  }

  /** Returns the distance between two sets of points. */
  public double distance(Points source, Points target) {
    return between(source.measure(), target.measure(), PairThreads.upTo(threads));
  }

  /** Returns the distance with its bounds, an optimal plan and its potentials. */
  public Transport solve(Histogram source, Histogram target) {
    source.checkSameSize("the source", target, "the target");
    return transport(source.measure(), target.measure());
  }

  /** Returns the distance with its bounds, an optimal plan and its potentials. */
  public Transport solve(Points source, Points target) {
    return transport(source.measure(), target.measure());
  }

  /** Returns the symmetric matrix of all distances. Each pair is solved once. */
  public double[][] distances(List<Histogram> images) {
    return matrix().symmetric(images(images, "image", images, "image"));
  }

  /** Returns the matrix whose element [i][j] is the distance of row i to column j. */
  public double[][] distances(List<Histogram> rows, List<Histogram> columns) {
    return matrix()
        .between(
            images(rows, "row image", rows, "row image"),
            images(columns, "column image", rows, "row image"));
  }

  /** Returns the symmetric matrix of all distances. Each pair is solved once. */
  public double[][] pointDistances(List<Points> sets) {
    return matrix().symmetric(points(sets, "set", sets, "set"));
  }

  /** Returns the matrix whose element [i][j] is the distance of row i to column j. */
  public double[][] pointDistances(List<Points> rows, List<Points> columns) {
    return matrix()
        .between(
            points(rows, "row set", rows, "row set"),
            points(columns, "column set", rows, "row set"));
  }

  /** Checks a group against the first of the rows, so that a misfit is named before any work. */
  private static List<RawMeasure> images(
      List<Histogram> group, String kind, List<Histogram> rows, String rowKind) {
    for (int i = 0; i < group.size() && !rows.isEmpty(); i++) {
      group.get(i).checkSameSize(kind + " " + i, rows.get(0), rowKind + " 0");
    }
    return group.stream().map(Histogram::measure).toList();
  }

  private static List<RawMeasure> points(
      List<Points> group, String kind, List<Points> rows, String rowKind) {
    for (int i = 0; i < group.size() && !rows.isEmpty(); i++) {
      if (group.get(i).dimensions() != rows.get(0).dimensions()) {
        throw new IllegalArgumentException(
            "%s %s has %s dimensions, but %s 0 has %s"
                .formatted(kind, i, group.get(i).dimensions(), rowKind, rows.get(0).dimensions()));
      }
    }
    return group.stream().map(Points::measure).toList();
  }

  private Transport transport(RawMeasure source, RawMeasure target) {
    PairThreads all = PairThreads.upTo(threads);
    return new Transport(ProvenOptimum.of(source, target, cost, all), pixelSize, all.now());
  }

  private double between(RawMeasure source, RawMeasure target, PairThreads given) {
    return ProvenOptimum.of(source, target, cost, given).distance().value() * pixelSize;
  }

  private PairwiseDistances matrix() {
    return new PairwiseDistances(this::between, threads, progress);
  }
}
