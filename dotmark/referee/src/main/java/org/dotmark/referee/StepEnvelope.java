package org.dotmark.referee;

import org.dotmark.referee.threads.JudgingThreads;

/**
 * The least height(y) + c(x, y) at each pixel x, in linear time, for a cost that is the length of a
 * shortest walk between the eight neighbours: the Manhattan and the Chebyshev cost. Such a walk can
 * take its steps along the row first, and then goes only down or only up.
 */
final class StepEnvelope {
  private final long[] least;
  private final int width;
  private final long straight;
  private final long diagonal;

  private StepEnvelope(long[] least, int width, long straight, long diagonal) {
    this.least = least;
    this.width = width;
    this.straight = straight;
    this.diagonal = diagonal;
  }

  /**
   * Works in place, with the lengths of the two kinds of step. A step can be added to any height.
   */
  static long[] of(
      long[] heights, int width, long straight, long diagonal, JudgingThreads threads) {
    StepEnvelope envelope = new StepEnvelope(heights, width, straight, diagonal);
    int rows = heights.length / width;
    threads.forRanges(rows, width, envelope::alongRows);
    // A walk across the middle is followed up to there in the first turn, and on in the second.
    int middle = rows / 2;
    if (middle > 0) {
      threads.both(
          heights.length,
          () -> envelope.sweep(0, middle - 1),
          () -> envelope.sweep(rows - 1, middle));
      envelope.sweep(middle - 1, middle);
      envelope.sweep(middle, middle - 1);
      threads.both(
          heights.length,
          () -> envelope.sweep(middle - 1, 0),
          () -> envelope.sweep(middle, rows - 1));
    }
    return heights;
  }

  private void alongRows(int from, int to) {
    for (int start = from * width; start < to * width; start += width) {
      long reached = least[start];
      for (int pixel = start + 1; pixel < start + width; pixel++) {
        reached = Math.min(least[pixel], reached + straight);
        least[pixel] = reached;
      }
      for (int pixel = start + width - 2; pixel >= start; pixel--) {
        reached = Math.min(least[pixel], reached + straight);
        least[pixel] = reached;
      }
    }
  }

  /** Takes all steps from one row to the next, from a first row to a last. */
  private void sweep(int first, int last) {
    int way = Integer.signum(last - first);
    for (int row = first; row != last; row += way) {
      int from = row * width;
      int to = from + way * width;
      lower(to, from, width, straight);
      if (diagonal < 2 * straight) {
        lower(to + 1, from, width - 1, diagonal);
        lower(to, from + 1, width - 1, diagonal);
      }
    }
  }

  private void lower(int to, int from, int count, long step) {
    for (int i = 0; i < count; i++) {
      least[to + i] = Math.min(least[to + i], least[from + i] + step);
    }
  }
}
