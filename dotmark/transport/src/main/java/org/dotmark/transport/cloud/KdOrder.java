package org.dotmark.transport.cloud;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.dotmark.transport.support.Interrupts;
import org.dotmark.transport.support.ThreadTeam;

/**
 * Orders points as the leaves of a kd-tree. A run is split across its widest axis, with a power of
 * two on the left, so the tree needs no links. On a line this sorts the points.
 */
final class KdOrder {
  private static final int SHORT_RUN = 12;

  /** One task orders a run of this length to the end. A longer run's task splits it once. */
  private static final int TASK_RUN = 2048;

  private final int dimensions;
  private final int[] coordinates;

  /** A point in the low half, and its coordinate on the axis of the last split in the high half. */
  private final long[] keys;

  private KdOrder(int dimensions, int[] coordinates) {
    this.dimensions = dimensions;
    this.coordinates = coordinates;
    keys = new long[coordinates.length / dimensions];
    Arrays.setAll(keys, point -> point);
  }

  /** Returns the points' numbers in order. */
  static int[] of(int dimensions, int[] coordinates, ThreadTeam team) {
    KdOrder tree = new KdOrder(dimensions, coordinates);
    int points = tree.keys.length;
    for (int half = Integer.highestOneBit(points - 1); half >= TASK_RUN; half /= 2) {
      int left = half;
      team.runRanges(
          points,
          2 * half,
          (from, to, member) -> {
            if (to - from > left) {
              tree.split(from, to, new SplittableRandom(from));
            }
          });
    }
    team.runRanges(
        points, TASK_RUN, (from, to, member) -> tree.order(from, to, new SplittableRandom(from)));
    int[] order = new int[tree.keys.length];
    Arrays.setAll(order, place -> (int) tree.keys[place]);
    return order;
  }

  private void order(int from, int to, SplittableRandom random) {
    if (dimensions == 1) {
      Interrupts.check();
      takeAxis(from, to, 0);
      Arrays.sort(keys, from, to);
    } else if (to - from > 1) {
      int middle = split(from, to, random);
      order(from, middle, random);
      order(middle, to, random);
    }
  }

  /** Returns where the second part starts. */
  private int split(int from, int to, SplittableRandom random) {
    Interrupts.check();
    takeAxis(from, to, widestAxis(from, to));
    int middle = from + Integer.highestOneBit(to - from - 1);
    select(from, to, middle, random);
    return middle;
  }

  private void takeAxis(int from, int to, int axis) {
    for (int place = from; place < to; place++) {
      int point = (int) keys[place];
      keys[place] = (long) coordinates[point * dimensions + axis] << 32 | point;
    }
  }

  /** Measures width by the variance, which a few stray points do not decide. */
  private int widestAxis(int from, int to) {
    int stride = 1 + (to - from) / 128;
    int widest = 0;
    double most = -1;
    for (int axis = 0; axis < dimensions; axis++) {
      double sum = 0;
      double squares = 0;
      int count = 0;
      for (int place = from; place < to; place += stride, count++) {
        double coordinate = coordinates[(int) keys[place] * dimensions + axis];
        sum += coordinate;
        squares += coordinate * coordinate;
      }
      double spread = squares * count - sum * sum;
      if (spread > most) {
        most = spread;
        widest = axis;
      }
    }
    return widest;
  }

  /** Hoare's selection: moves the least keys of a run before the middle. No two keys are equal. */
  private void select(int from, int to, int middle, SplittableRandom random) {
    while (to - from > SHORT_RUN) {
      long pivot = keys[from + random.nextInt(to - from)];
      int less = from;
      for (int place = from; place < to; place++) {
        // Without a branch, which could not be predicted.
        long key = keys[place];
        keys[place] = keys[less];
        keys[less] = key;
        less += (int) ((key - pivot) >>> 63);
      }
      if (less == middle) {
        return;
      } else if (less < middle) {
        from = less;
      } else {
        to = less;
      }
    }
    Arrays.sort(keys, from, to);
  }
}
