package org.dotmark.referee;

import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.referee.threads.JudgingThreads;

/**
 * For every pixel x, the least c(x, y) - v(y) over the targets y that have mass.
 *
 * <p>The squared Euclidean cost is a sum over the two axes, so the minimum is a lower envelope
 * along the rows and then along the columns, in linear time. For the others, see {@link
 * StepEnvelope} and {@link EuclideanEnvelope}.
 */
final class GridTransform {
  /** Marks a place without a target. It is above any true value, and a cost can be added to it. */
  private static final long NONE = 3L << 61;

  private GridTransform() {}

  static long[] of(Problem problem, long[] v, JudgingThreads threads) {
    long[] heights = new long[v.length];
    threads.forRanges(
        v.length,
        1,
        (from, to) -> {
          for (int y = from; y < to; y++) {
            heights[y] = problem.target().mass(y) > 0 ? -v[y] : NONE;
          }
        });
    GroundCost cost = problem.groundCost();
    int width = problem.width();
    return switch (cost) {
      case SQUARED_EUCLIDEAN ->
          RowEnvelopes.alongBothAxes(heights, width, GridTransform::parabolas, threads);
      case MANHATTAN, CHEBYSHEV ->
          StepEnvelope.of(heights, width, cost.of(1, 0), cost.of(1, 1), threads);
      case EUCLIDEAN -> EuclideanEnvelope.at(pixel -> true, width, heights, threads);
    };
  }

  /** Returns the least heights[j] + (i - j)^2 for each i. */
  private static long[] parabolas(long[] heights) {
    // The parabola at apex[k] is the lowest from start[k] until start[k + 1].
    int[] apex = new int[heights.length];
    long[] start = new long[heights.length];
    int top = -1;
    for (int j = 0; j < heights.length; j++) {
      if (heights[j] == NONE) {
        continue;
      }
      long from = Long.MIN_VALUE;
      while (top >= 0) {
        int k = apex[top];
        long gap = heights[j] - heights[k] + (long) (j - k) * (j + k);
        from = Math.floorDiv(gap, 2L * (j - k)) + 1;
        if (from > start[top]) {
          break;
        }
        top--;
      }
      apex[++top] = j;
      start[top] = top == 0 ? Long.MIN_VALUE : from;
    }
    if (top < 0) {
      return heights;
    }
    long[] envelope = new long[heights.length];
    for (int i = heights.length - 1; i >= 0; i--) {
      while (start[top] > i) {
        top--;
      }
      long distance = (long) i - apex[top];
      envelope[i] = heights[apex[top]] + distance * distance;
    }
    return envelope;
  }
}
