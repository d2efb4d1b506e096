package org.dotmark.referee;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.dotmark.referee.threads.JudgingThreads;

/** The transform for a cost that is a sum over the two axes: an envelope along each in turn. */
final class RowEnvelopes {
  private static final int STEPS_PER_PIXEL = 4;

  /** So many rows fill whole cache lines when they are transposed. */
  private static final int GROUP = 8;

  private RowEnvelopes() {}

  /** Works in place. */
  static long[] alongBothAxes(
      long[] heights, int width, UnaryOperator<long[]> envelope, JudgingThreads threads) {
    long[] transposed = new long[heights.length];
    rowsToColumns(heights, width, envelope, transposed, threads);
    rowsToColumns(transposed, heights.length / width, envelope, heights, threads);
    return heights;
  }

  private static void rowsToColumns(
      long[] heights,
      int width,
      UnaryOperator<long[]> envelope,
      long[] into,
      JudgingThreads threads) {
    int rows = heights.length / width;
    threads.forRanges(
        rows,
        (long) STEPS_PER_PIXEL * width,
        (from, to) -> {
          long[][] group = new long[GROUP][];
          for (int first = from; first < to; first += GROUP) {
            int count = Math.min(GROUP, to - first);
            for (int i = 0; i < count; i++) {
              int start = (first + i) * width;
              group[i] = envelope.apply(Arrays.copyOfRange(heights, start, start + width));
            }
            for (int column = 0; column < width; column++) {
              for (int i = 0; i < count; i++) {
                into[column * rows + first + i] = group[i][column];
              }
            }
          }
        });
  }
}
