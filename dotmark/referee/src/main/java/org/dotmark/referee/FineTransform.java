package org.dotmark.referee;

import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.referee.threads.JudgingThreads;

/**
 * The c-transform in fixed point. Whole numbers are too coarse for a real potential where mass
 * moves by less than a pixel, so costs are multiplied by the power of two that brings the largest
 * near 2^60. The Euclidean cost is in millionths already, and needs no finer unit.
 */
final class FineTransform {
  /** Marks a place without a target. It is above any true value, and costs can be added to it. */
  private static final long NONE = 1L << 62;

  private final Problem problem;
  private final int bits;

  FineTransform(Problem problem) {
    this.problem = problem;
    long largestCost = Math.max(2, problem.cost(0, problem.pixels() - 1));
    bits = problem.groundCost().scale() > 1 ? 0 : Long.numberOfLeadingZeros(largestCost) - 4;
  }

  /** Returns the number of binary places. */
  int bits() {
    return bits;
  }

  /**
   * Returns, for each source x with mass, the least c(x, y) + depths[y] over the targets y with
   * mass.
   *
   * @param depths in fixed point, from 0 to the largest cost
   */
  long[] of(long[] depths, JudgingThreads threads) {
    long[] least = new long[depths.length];
    threads.forRanges(
        least.length,
        1,
        (from, to) -> {
          for (int y = from; y < to; y++) {
            least[y] = problem.target().mass(y) > 0 ? depths[y] : NONE;
          }
        });
    GroundCost cost = problem.groundCost();
    int width = problem.width();
    return switch (cost) {
      case SQUARED_EUCLIDEAN -> RowEnvelopes.alongBothAxes(least, width, this::parabolas, threads);
      case MANHATTAN, CHEBYSHEV ->
          StepEnvelope.of(least, width, cost.of(1, 0) << bits, cost.of(1, 1) << bits, threads);
      case EUCLIDEAN -> byCones(least, threads);
    };
  }

  /** Searches only at the sources where another cone may be below the pixel's own. */
  private long[] byCones(long[] depths, JudgingThreads threads) {
    long[] floor = WalkEnvelope.of(problem.width(), depths, threads);
    return EuclideanEnvelope.at(
        x -> problem.source().mass(x) > 0 && floor[x] < depths[x],
        problem.width(),
        depths,
        threads);
  }

  /** Returns the least line[j] + (i - j)^2 for each i. */
  private long[] parabolas(long[] line) {
    long[] least = new long[line.length];
    bisect(line, least, 0, line.length - 1, 0, line.length - 1);
    return least;
  }

  /** Fills least[from..to], whose best j lie in first..last: the best j never falls as i grows. */
  private void bisect(long[] line, long[] least, int from, int to, int first, int last) {
    if (from > to) {
      return;
    }
    int i = (from + to) / 2;
    int best = first;
    least[i] = NONE;
    for (int j = first; j <= last; j++) {
      long value = line[j] + (((long) (i - j) * (i - j)) << bits);
      if (value < least[i]) {
        least[i] = value;
        best = j;
      }
    }
    bisect(line, least, from, i - 1, first, best);
    bisect(line, least, i + 1, to, best, last);
  }
}
