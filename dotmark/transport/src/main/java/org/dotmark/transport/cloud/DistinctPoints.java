package org.dotmark.transport.cloud;

import static org.dotmark.transport.cloud.PointRepeats.NONE;

import org.dotmark.transport.support.ThreadTeam;

/** A cloud with one point for each place that {@link PointRepeats} gives, and the way back. */
final class DistinctPoints {
  private static final int POINTS_PER_TASK = 4096;

  final OrderedCloud cloud;

  /** By distinct point: the first given point at its place that still has mass to hand out. */
  private final int[] current;

  /** By given point: the next one with mass at the same place. */
  private final int[] next;

  /** By given point: the mass that it has not handed out. */
  private final long[] left;

  /** Takes a cloud, and the point from which coordinates are measured. */
  DistinctPoints(PointRepeats given, int[] origin, ThreadTeam team) {
    int dimensions = origin.length;
    int[] coordinates = given.coordinates;
    int[] firsts = given.firsts;
    left = given.masses;
    next = given.next;
    int[] distinct = gather(coordinates, firsts, origin);
    int[] order = KdOrder.of(dimensions, distinct, team);
    current = new int[order.length];
    long[] masses = new long[order.length];
    team.runRanges(
        order.length,
        POINTS_PER_TASK,
        (from, to, member) -> {
          for (int point = from; point < to; point++) {
            current[point] = firsts[order[point]];
            for (int copy = current[point]; copy != NONE; copy = next[copy]) {
              masses[point] += left[copy];
            }
          }
        });
    cloud = new OrderedCloud(dimensions, gather(coordinates, current, origin), masses);
  }

  /** Returns a value for each given point from one for each distinct point. Empty points get 0. */
  long[] spread(long[] values) {
    long[] spread = new long[next.length];
    for (int point = 0; point < values.length; point++) {
      for (int copy = current[point]; copy != NONE; copy = next[copy]) {
        spread[copy] = values[point];
      }
    }
    return spread;
  }

  /** Returns the most that the next {@link #take} at a distinct point can take. */
  long available(int point) {
    return left[current[point]];
  }

  /** Takes mass at a distinct point, and returns the given point that had it. */
  int take(int point, long mass) {
    int copy = current[point];
    left[copy] -= mass;
    if (left[copy] == 0) {
      current[point] = next[copy];
    }
    return copy;
  }

  private static int[] gather(int[] coordinates, int[] points, int[] origin) {
    int dimensions = origin.length;
    int[] gathered = new int[points.length * dimensions];
    for (int place = 0; place < points.length; place++) {
      for (int axis = 0; axis < dimensions; axis++) {
        gathered[place * dimensions + axis] =
            coordinates[points[place] * dimensions + axis] - origin[axis];
      }
    }
    return gathered;
  }
}
