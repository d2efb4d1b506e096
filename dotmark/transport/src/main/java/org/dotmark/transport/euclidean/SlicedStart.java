package org.dotmark.transport.euclidean;

import java.math.BigInteger;
import java.util.Arrays;
import org.dotmark.model.Plan;

/**
 * A start for images whose rays are about parallel. It slices the image into lines of one direction
 * and matches sources with targets in order, line after line: the Knothe-Rosenblatt rearrangement.
 *
 * <p>On such images all matchings along a ray cost the same, and a coarse plan says little on which
 * of two neighbouring rays the mass takes. The simplex method would need many pivots to sort that
 * out.
 *
 * @param right the direction, with {@code down}; not both are 0
 */
record SlicedStart(int right, int down) {
  static final SlicedStart ROWS = new SlicedStart(1, 0);
  static final SlicedStart COLUMNS = new SlicedStart(0, 1);

  /** With these bits of a direction, a line's number and a pixel's fit one long. */
  private static final int DIRECTION_BITS = 22;

  private static final int PIXEL_BITS = 24;

  /** Slices along the mean move, which is the same for all plans, or along rows if it is 0. */
  static SlicedStart alongMeanMove(RayFlowLevel level) {
    long[] byColumn = new long[level.width];
    long[] byRow = new long[level.height];
    for (int node = 0; node < level.nodes; node++) {
      byColumn[level.column[node]] -= level.surplus[level.pixel(node)];
      byRow[level.row[node]] -= level.surplus[level.pixel(node)];
    }
    BigInteger right = moment(byColumn);
    BigInteger down = moment(byRow);
    BigInteger divisor = right.gcd(down);
    if (divisor.signum() == 0) {
      return ROWS;
    }
    BigInteger longer = right.abs().max(down.abs());
    divisor = divisor.max(longer.shiftRight(DIRECTION_BITS).add(BigInteger.ONE));
    return new SlicedStart(right.divide(divisor).intValue(), down.divide(divisor).intValue());
  }

  /** Returns a feasible plan without cycles. */
  Plan plan(RayFlowLevel level) {
    int[] sources = inOrder(level, 0, level.sources);
    int[] targets = inOrder(level, level.sources, level.nodes);
    Plan plan = new Plan(level.nodes);
    int taken = 0;
    long room = 0;
    for (int source : sources) {
      for (long left = level.surplus[level.pixel(source)]; left > 0; ) {
        if (room == 0) {
          room = -level.surplus[level.pixel(targets[taken++])];
        }
        long mass = Math.min(left, room);
        plan.add(source, targets[taken - 1], mass);
        left -= mass;
        room -= mass;
      }
    }
    return plan;
  }

  /** Returns the heights of the nodes on a plane that falls in the direction, by 1 in 1. */
  long[] heights(RayFlowLevel level) {
    double unit = 1 / (Math.hypot(right, down) * Quadtree.PIXELS_PER_COST);
    long[] heights = new long[level.nodes];
    Arrays.setAll(
        heights,
        node ->
            Math.round(
                -unit * ((double) right * level.column[node] + (double) down * level.row[node])));
    return heights;
  }

  private int[] inOrder(RayFlowLevel level, int firstNode, int endNode) {
    long[] keys = new long[endNode - firstNode];
    for (int node = firstNode; node < endNode; node++) {
      long line = (long) right * level.row[node] - (long) down * level.column[node];
      keys[node - firstNode] = line << PIXEL_BITS | level.pixel(node);
    }
    Arrays.sort(keys);
    int[] nodes = new int[keys.length];
    Arrays.setAll(nodes, rank -> level.nodeAt[(int) (keys[rank] & ((1 << PIXEL_BITS) - 1))]);
    return nodes;
  }

  private static BigInteger moment(long[] masses) {
    BigInteger sum = BigInteger.ZERO;
    for (int place = 0; place < masses.length; place++) {
      sum = sum.add(BigInteger.valueOf(masses[place]).multiply(BigInteger.valueOf(place)));
    }
    return sum;
  }
}
