package org.dotmark.referee;

import java.util.Arrays;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;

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
  long[] of(long[] depths) {
    long[] least = new long[depths.length];
    Arrays.setAll(least, y -> problem.target().mass(y) > 0 ? depths[y] : NONE);
    return switch (problem.groundCost()) {
      case SQUARED_EUCLIDEAN -> alongRows(alongRows(least, problem.width()), problem.height());
      case MANHATTAN, CHEBYSHEV -> bySteps(least);
      case EUCLIDEAN -> byCones(least);
    };
  }

  /** Searches only at the sources where another cone may be below the pixel's own. */
  private long[] byCones(long[] depths) {
    long[] floor = WalkEnvelope.of(problem.width(), depths);
    return EuclideanEnvelope.at(
        x -> problem.source().mass(x) > 0 && floor[x] < depths[x], problem.width(), depths);
  }

  /** Takes the least depths[j] + (i - j)^2 within each row, and transposes. */
  private long[] alongRows(long[] depths, int width) {
    int rows = depths.length / width;
    long[] transposed = new long[depths.length];
    long[] least = new long[width];
    for (int row = 0; row < rows; row++) {
      long[] line = Arrays.copyOfRange(depths, row * width, (row + 1) * width);
      bisect(line, least, 0, width - 1, 0, width - 1);
      for (int column = 0; column < width; column++) {
        transposed[column * rows + row] = least[column];
      }
    }
    return transposed;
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

  /**
   * For a cost that is the length of a shortest walk between the eight neighbours. Such a walk can
   * be ordered so that one sweep forwards and one backwards follow it.
   */
  private long[] bySteps(long[] least) {
    GroundCost cost = problem.groundCost();
    long straight = cost.of(1, 0) << bits;
    long diagonal = cost.of(1, 1) << bits;
    int width = problem.width();
    for (int way : new int[] {1, -1}) {
      for (int count = 0; count < least.length; count++) {
        int pixel = way > 0 ? count : least.length - 1 - count;
        boolean firstInRow = count % width == 0;
        boolean lastInRow = count % width == width - 1;
        long best = Math.min(least[pixel], firstInRow ? NONE : least[pixel - way] + straight);
        if (count >= width) {
          int behind = pixel - way * width;
          best = Math.min(best, least[behind] + straight);
          best = Math.min(best, firstInRow ? NONE : least[behind - way] + diagonal);
          best = Math.min(best, lastInRow ? NONE : least[behind + way] + diagonal);
        }
        least[pixel] = best;
      }
    }
    return least;
  }
}
