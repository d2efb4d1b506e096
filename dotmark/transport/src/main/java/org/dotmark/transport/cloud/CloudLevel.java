package org.dotmark.transport.cloud;

import java.util.Arrays;
import org.dotmark.model.GroundCost;
import org.dotmark.transport.simplex.BipartiteNetwork;
import org.dotmark.transport.support.ThreadTeam;

/** Two clouds at one resolution. The nodes are the source's points, and then the target's. */
final class CloudLevel implements BipartiteNetwork {
  final OrderedCloud source;
  final OrderedCloud target;
  final GroundCost groundCost;
  final int dimensions;

  /** Whether all points have one mass, so that a plan can pair them off. */
  final boolean isAssignment;

  /** The threads that solve this level. Work is cut into the same tasks for any number of them. */
  final ThreadTeam team;

  CloudLevel(OrderedCloud source, OrderedCloud target, GroundCost groundCost, ThreadTeam team) {
    this.team = team;
    this.source = source;
    this.target = target;
    this.groundCost = groundCost;
    dimensions = source.dimensions;
    isAssignment = source.points == target.points && source.isEven && target.isEven;
  }

  /** Returns the level with the two clouds exchanged. */
  CloudLevel reversed() {
    return between(target, source);
  }

  /** Returns a level of other clouds, with the same cost and threads. */
  CloudLevel between(OrderedCloud newSource, OrderedCloud newTarget) {
    return new CloudLevel(newSource, newTarget, groundCost, team);
  }

  @Override
  public int sources() {
    return source.points;
  }

  @Override
  public int nodes() {
    return source.points + target.points;
  }

  @Override
  public long cost(int node, int other) {
    return pointCost(Math.min(node, other), Math.max(node, other) - source.points);
  }

  /** Returns the cost from a point of the source to a point of the target. */
  long pointCost(int from, int to) {
    int[] x = source.coordinates;
    int[] y = target.coordinates;
    int i = from * dimensions;
    int j = to * dimensions;
    if (dimensions == 2 && groundCost != GroundCost.EUCLIDEAN) {
      return groundCost.of(x[i] - y[j], x[i + 1] - y[j + 1]);
    }
    if (groundCost == GroundCost.MANHATTAN || groundCost == GroundCost.CHEBYSHEV) {
      // Within the largest diameter even the sum fits an int.
      int sum = 0;
      int longest = 0;
      for (int axis = 0; axis < dimensions; axis++) {
        int step = Math.abs(x[i + axis] - y[j + axis]);
        sum += step;
        longest = Math.max(longest, step);
      }
      return groundCost == GroundCost.MANHATTAN ? sum : longest;
    }
    long squared = square(x[i] - y[j]);
    if (dimensions == 2) {
      squared += square(x[i + 1] - y[j + 1]);
    } else if (dimensions == 3) {
      squared += square(x[i + 1] - y[j + 1]) + square(x[i + 2] - y[j + 2]);
    } else {
      for (int axis = 1; axis < dimensions; axis++) {
        squared += square(x[i + axis] - y[j + axis]);
      }
    }
    return groundCost == GroundCost.EUCLIDEAN ? scaledRoot(squared) : squared;
  }

  long[] sourcePart(long[] byNode) {
    return Arrays.copyOf(byNode, source.points);
  }

  long[] targetPart(long[] byNode) {
    return Arrays.copyOfRange(byNode, source.points, nodes());
  }

  private static long square(int step) {
    return (long) step * step;
  }

  /** Returns the least whole r with r^2 at least squared x scale^2. */
  static long scaledRoot(long squared) {
    long scale = GroundCost.EUCLIDEAN.scale();
    long root = (long) (Math.sqrt((double) squared) * (double) scale + 0.5);
    // The difference is small, so it is right although both products wrap.
    return root + ((root * root - squared * scale * scale) >>> 63);
  }
}
