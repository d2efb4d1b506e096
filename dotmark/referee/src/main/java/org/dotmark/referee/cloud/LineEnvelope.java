package org.dotmark.referee.cloud;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Plan;
import org.dotmark.referee.threads.JudgingThreads;

/** The envelope in one dimension, in linear time: a radix sort, and sweeps in integers. */
final class LineEnvelope implements CloudEnvelope {
  private static final int DIGIT_BITS = 9;
  private static final int STEPS_PER_POINT = 8;

  private final CloudProblem problem;
  private final int bits;
  private final long[] heights;

  /** Rising keys, each with a coordinate in the high half and a point's number in the low half. */
  private final long[] sources;

  private final long[] targets;

  LineEnvelope(
      CloudProblem problem,
      CloudBounds bounds,
      int[] sources,
      int[] targets,
      long[] heights,
      JudgingThreads threads) {
    this.problem = problem;
    bits = bounds.bits();
    this.heights = heights;
    long[][] keys = new long[2][];
    threads.both(
        STEPS_PER_POINT * ((long) sources.length + targets.length),
        () -> keys[0] = sorted(bounds.coordinates(problem.source(), sources), sources),
        () -> keys[1] = sorted(bounds.coordinates(problem.target(), targets), targets));
    this.sources = keys[0];
    this.targets = keys[1];
  }

  private static long[] sorted(int[] coordinates, int[] points) {
    long[] keys = new long[points.length];
    long used = 0;
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (long) coordinates[i] << 32 | points[i];
      used |= keys[i];
    }
    long[] spare = new long[keys.length];
    int mask = (1 << DIGIT_BITS) - 1;
    for (int shift = 32; used >> shift != 0; shift += DIGIT_BITS) {
      int[] next = new int[mask + 2];
      for (long key : keys) {
        next[((int) (key >> shift) & mask) + 1]++;
      }
      for (int digit = 1; digit <= mask; digit++) {
        next[digit] += next[digit - 1];
      }
      for (long key : keys) {
        spare[next[(int) (key >> shift) & mask]++] = key;
      }
      long[] unsorted = keys;
      keys = spare;
      spare = unsorted;
    }
    return keys;
  }

  @Override
  public long[] values() {
    long[] levels = new long[targets.length];
    Arrays.setAll(levels, j -> heights[(int) targets[j]]);
    long[] least =
        problem.groundCost() == GroundCost.SQUARED_EUCLIDEAN ? parabolas(levels) : cones(levels);
    long[] values = new long[problem.sources()];
    for (int i = 0; i < sources.length; i++) {
      values[(int) sources[i]] = least[i];
    }
    return values;
  }

  @Override
  public OptionalInt firstBelow(long[] ceilings, Plan guide) {
    long[] values = values();
    return IntStream.range(0, values.length)
        .filter(source -> values[source] < ceilings[source] << bits)
        .findFirst();
  }

  /** On a line the other three costs are all a multiple of |x - y|. */
  private long[] cones(long[] levels) {
    long[] least = new long[sources.length];
    Arrays.fill(least, Long.MAX_VALUE);
    for (int way : new int[] {1, -1}) {
      long slope = way * (problem.groundCost().scale() << bits);
      long lowest = Long.MAX_VALUE / 2;
      int j = way > 0 ? 0 : targets.length - 1;
      for (int i = way > 0 ? 0 : sources.length - 1; i >= 0 && i < sources.length; i += way) {
        long x = sources[i] >> 32;
        for (; j >= 0 && j < targets.length && way * (x - (targets[j] >> 32)) >= 0; j += way) {
          lowest = Math.min(lowest, levels[j] - slope * (targets[j] >> 32));
        }
        least[i] = Math.min(least[i], lowest + slope * x);
      }
    }
    return least;
  }

  private long[] parabolas(long[] levels) {
    // The parabola of target hull[k] is the lowest from start[k] until start[k + 1].
    int[] hull = new int[targets.length];
    long[] start = new long[targets.length];
    start[0] = Long.MIN_VALUE;
    int top = 0;
    for (int j = 1; j < targets.length; j++) {
      long from = Long.MIN_VALUE;
      while (top >= 0 && (from = overtakes(j, hull[top], levels)) <= start[top]) {
        top--;
      }
      if (from != Long.MAX_VALUE) {
        hull[++top] = j;
        start[top] = from;
      }
    }
    long[] least = new long[sources.length];
    for (int i = sources.length - 1; i >= 0; i--) {
      long x = sources[i] >> 32;
      while (start[top] > x) {
        top--;
      }
      long step = x - (targets[hull[top]] >> 32);
      least[i] = levels[hull[top]] + ((step * step) << bits);
    }
    return least;
  }

  /** Returns the first x at which a later target's parabola is below an earlier one's. */
  private long overtakes(int later, int earlier, long[] levels) {
    long y = targets[later] >> 32;
    long z = targets[earlier] >> 32;
    long rise = levels[later] - levels[earlier];
    if (y == z) {
      return rise < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
    return Math.floorDiv(rise + (((y - z) * (y + z)) << bits), (2 * (y - z)) << bits) + 1;
  }
}
