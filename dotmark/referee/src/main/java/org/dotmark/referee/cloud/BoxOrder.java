package org.dotmark.referee.cloud;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.dotmark.referee.threads.JudgingThreads;

/**
 * The order of a kd-tree: each run of points is halved across its widest axis, and then each half.
 * It takes n log n steps, and is the same on every run and any threads. No result depends on how
 * good it is.
 */
final class BoxOrder {
  /** About this many points of a run choose its axis. */
  private static final int SAMPLE = 32;

  /** A run of at most this length is ordered all the way down by one thread. */
  private static final int SHORT_RUN = 1024;

  private static final int STEPS_PER_HALVING = 4;

  private final int[] coordinates;
  private final int dimensions;

  /** A coordinate in the high half, and the point's number in the low half. */
  private final long[] keys;

  private final int[] low;
  private final int[] high;
  private final SplittableRandom random = new SplittableRandom(0);

  private BoxOrder(int[] coordinates, int dimensions, long[] keys) {
    this.coordinates = coordinates;
    this.dimensions = dimensions;
    this.keys = keys;
    low = new int[dimensions];
    high = new int[dimensions];
  }

  /** Returns the points' numbers. Runs of at most the given length are left in any order. */
  static int[] of(int[] coordinates, int dimensions, int run, JudgingThreads threads) {
    long[] keys = new long[coordinates.length / dimensions];
    Arrays.setAll(keys, point -> point);
    order(() -> new BoxOrder(coordinates, dimensions, keys), 0, keys.length, run, threads);
    int[] points = new int[keys.length];
    Arrays.setAll(points, i -> (int) keys[i]);
    return points;
  }

  /** Each long run draws random numbers of its own, so its order does not depend on the others'. */
  private static void order(
      Supplier<BoxOrder> fresh, int from, int to, int run, JudgingThreads threads) {
    if (to - from <= Math.max(SHORT_RUN, run)) {
      fresh.get().halve(from, to, run);
      return;
    }
    int middle = fresh.get().split(from, to);
    int halvings = Integer.SIZE - Integer.numberOfLeadingZeros((to - from) / run);
    threads.both(
        (long) STEPS_PER_HALVING * halvings * (to - from),
        () -> order(fresh, from, middle, run, threads),
        () -> order(fresh, middle, to, run, threads));
  }

  static int middle(int from, int to) {
    return (from + to) >>> 1;
  }

  private void halve(int from, int to, int run) {
    if (to - from > run) {
      int middle = split(from, to);
      halve(from, middle, run);
      halve(middle, to, run);
    }
  }

  private int split(int from, int to) {
    int axis = widestAxis(from, to);
    for (int i = from; i < to; i++) {
      int point = (int) keys[i];
      keys[i] = (long) coordinates[point * dimensions + axis] << 32 | point;
    }
    int middle = middle(from, to);
    select(from, to, middle);
    return middle;
  }

  private int widestAxis(int from, int to) {
    Arrays.fill(low, Integer.MAX_VALUE);
    Arrays.fill(high, 0);
    for (int i = from; i < to; i += 1 + (to - from) / SAMPLE) {
      int first = (int) keys[i] * dimensions;
      for (int axis = 0; axis < dimensions; axis++) {
        low[axis] = Math.min(low[axis], coordinates[first + axis]);
        high[axis] = Math.max(high[axis], coordinates[first + axis]);
      }
    }
    int widest = 0;
    for (int axis = 1; axis < dimensions; axis++) {
      if (high[axis] - low[axis] > high[widest] - low[widest]) {
        widest = axis;
      }
    }
    return widest;
  }

  /** Quickselect. All keys differ, and the partition has no branch for the CPU to guess. */
  private void select(int from, int to, int rank) {
    while (to - from > 1) {
      int chosen = from + random.nextInt(to - from);
      long pivot = keys[chosen];
      keys[chosen] = keys[to - 1];
      int below = from;
      for (int i = from; i < to - 1; i++) {
        long key = keys[i];
        keys[i] = keys[below];
        keys[below] = key;
        below += (int) ((key - pivot) >>> 63);
      }
      keys[to - 1] = keys[below];
      keys[below] = pivot;
      if (below < rank) {
        from = below + 1;
      } else {
        to = below == rank ? from : below;
      }
    }
  }
}
