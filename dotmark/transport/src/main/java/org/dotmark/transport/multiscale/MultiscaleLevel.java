package org.dotmark.transport.multiscale;

import org.dotmark.model.Problem;
import org.dotmark.transport.support.ThreadTeam;

/**
 * The two images at one resolution, as the nodes of a bipartite graph. The source with the number n
 * in {@link MortonOrder} is node n, and the target at the same pixel is node {@code pixels + n}.
 *
 * <p>Half the squared distance is |x|^2/2 + |y|^2/2 - x.y, and only the last term depends on the
 * plan. So each node has a whole potential, and the slack of the arc from x to y is potential(x) +
 * potential(y) - x.y. An arc is tight if its slack is zero. Potentials are feasible if no slack
 * between pixels with mass is negative.
 */
final class MultiscaleLevel {
  /** The nodes of one task, in a pass that costs little for each. */
  static final int GRAIN = 8192;

  /** A smaller level is solved before other threads could help. */
  private static final int LEAST_PIXELS_FOR_TEAM = 96 * 96;

  final int width;
  final int height;
  final int pixels;
  final int nodes;
  final long[] mass;
  final ThreadTeam team;

  /** The source node at each pixel, row by row. */
  final int[] nodeAt;

  private final MortonOrder order;

  private MultiscaleLevel(int width, int height, MortonOrder order, ThreadTeam team) {
    this.width = width;
    this.height = height;
    this.order = order;
    pixels = width * height;
    nodes = 2 * pixels;
    mass = new long[nodes];
    nodeAt = order.numberAt;
    this.team = pixels < LEAST_PIXELS_FOR_TEAM ? ThreadTeam.ALONE : team;
  }

  private MultiscaleLevel(int width, int height, ThreadTeam team) {
    this(width, height, new MortonOrder(width, height), team);
  }

  static MultiscaleLevel of(Problem problem, ThreadTeam team) {
    MultiscaleLevel level = new MultiscaleLevel(problem.width(), problem.height(), team);
    for (int pixel = 0; pixel < level.pixels; pixel++) {
      level.mass[level.nodeAt[pixel]] = problem.source().mass(pixel);
      level.mass[level.pixels + level.nodeAt[pixel]] = problem.target().mass(pixel);
    }
    return level;
  }

  /** Returns the level whose pixels are the sums of 2 x 2 blocks. */
  MultiscaleLevel halved() {
    MultiscaleLevel coarse = new MultiscaleLevel((width + 1) / 2, (height + 1) / 2, team);
    for (int source = 0; source < pixels; source++) {
      int block = coarse.node(row(source) / 2, column(source) / 2);
      coarse.mass[block] += mass[source];
      coarse.mass[coarse.pixels + block] += mass[pixels + source];
    }
    return coarse;
  }

  /** Returns a level of this size without mass. */
  MultiscaleLevel empty() {
    return new MultiscaleLevel(width, height, order, team);
  }

  /** Shares out the numbers below a count among the team. */
  void share(int count, ThreadTeam.RangeTask task) {
    team.runRanges(count, GRAIN, task);
  }

  /** Returns the source node at a pixel. */
  int node(int row, int column) {
    return nodeAt[row * width + column];
  }

  /** Returns the pixel of a source node, counted row by row as in a problem. */
  int pixel(int source) {
    return row(source) * width + column(source);
  }

  int row(int source) {
    return order.row(source);
  }

  int column(int source) {
    return order.column(source);
  }

  /** Returns x.y for the pixels of two source nodes. */
  int product(int x, int y) {
    return row(x) * row(y) + column(x) * column(y);
  }

  /** Returns x.x for the pixel of a source node. */
  int square(int x) {
    return product(x, x);
  }

  int nodesWithMass() {
    int count = 0;
    for (long each : mass) {
      count += Long.signum(each);
    }
    return count;
  }
}
