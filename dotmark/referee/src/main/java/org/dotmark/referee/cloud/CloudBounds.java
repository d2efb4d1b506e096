package org.dotmark.referee.cloud;

import java.util.Arrays;
import java.util.List;
import org.dotmark.model.Cloud;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.GroundCost;
import org.dotmark.referee.threads.JudgingThreads;

/**
 * The box around both clouds, which fixes the size of every number in a search. Coordinates are
 * taken from its lowest corner, and so lie from 0 to 2^24.
 */
public final class CloudBounds {
  /** In fixed point the largest cost is below 2^50, so a sum of eight is exact as a double. */
  private static final int COST_BITS = 50;

  private final int[] origin;
  private final long largestCost;
  private final int bits;

  /** Takes time linear in the coordinates. */
  public CloudBounds(CloudProblem problem) {
    int dimensions = problem.dimensions();
    origin = new int[dimensions];
    int[] corner = new int[dimensions];
    Arrays.fill(origin, Integer.MAX_VALUE);
    Arrays.fill(corner, Integer.MIN_VALUE);
    for (Cloud cloud : List.of(problem.source(), problem.target())) {
      for (int point = 0; point < cloud.points(); point++) {
        for (int axis = 0; axis < dimensions; axis++) {
          origin[axis] = Math.min(origin[axis], cloud.coordinate(point, axis));
          corner[axis] = Math.max(corner[axis], cloud.coordinate(point, axis));
        }
      }
    }
    long[] unit = {1};
    GroundCost cost = problem.groundCost();
    largestCost =
        new CloudProblem(
                new Cloud(dimensions, origin, unit), new Cloud(dimensions, corner, unit), cost)
            .cost(0, 0);
    // The Euclidean cost is in millionths already, and needs no finer unit.
    bits = cost.scale() > 1 ? 0 : Long.numberOfLeadingZeros(largestCost | 1) - (64 - COST_BITS);
  }

  /** Returns the cost of the box's diagonal, which no pair exceeds. */
  public long largestCost() {
    return largestCost;
  }

  /** Returns the number of binary places in heights, ceilings and envelopes. */
  public int bits() {
    return bits;
  }

  /** Returns the coordinates of some points, point by point. */
  int[] coordinates(Cloud cloud, int[] points) {
    int dimensions = origin.length;
    int[] coordinates = new int[points.length * dimensions];
    for (int i = 0; i < points.length; i++) {
      for (int axis = 0; axis < dimensions; axis++) {
        coordinates[i * dimensions + axis] = cloud.coordinate(points[i], axis) - origin[axis];
      }
    }
    return coordinates;
  }

  /** Returns some points in an order that keeps near ones together, down to runs of a length. */
  int[] inBoxOrder(Cloud cloud, int[] points, int run, JudgingThreads threads) {
    int[] order = BoxOrder.of(coordinates(cloud, points), origin.length, run, threads);
    Arrays.setAll(order, i -> points[order[i]]);
    return order;
  }

  /**
   * Returns one order for some sources and some targets, which keeps near points together.
   *
   * @return a source as its number, and a target as the complement (~) of its number
   */
  public int[] jointOrder(
      CloudProblem problem, int[] sources, int[] targets, JudgingThreads threads) {
    int[] ofSources = coordinates(problem.source(), sources);
    int[] ofTargets = coordinates(problem.target(), targets);
    int[] both = Arrays.copyOf(ofSources, ofSources.length + ofTargets.length);
    System.arraycopy(ofTargets, 0, both, ofSources.length, ofTargets.length);
    return Arrays.stream(BoxOrder.of(both, origin.length, 1, threads))
        .map(i -> i < sources.length ? sources[i] : ~targets[i - sources.length])
        .toArray();
  }
}
