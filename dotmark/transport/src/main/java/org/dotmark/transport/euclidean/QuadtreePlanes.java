package org.dotmark.transport.euclidean;

import static org.dotmark.transport.euclidean.Quadtree.PIXELS_PER_COST;

import org.dotmark.transport.support.ThreadTeam;

/**
 * Lets a search skip the blocks of a quadtree. A node's depth is minus its potential, in pixels,
 * and each block has a plane that lies below the depths of its nodes.
 */
final class QuadtreePlanes {
  private static final int BLOCKS_PER_TASK = 16;

  /** A slope from this on is taken for that of a ray, which is 1. */
  private static final double STEEP = 0.99;

  // The fields of a block in shape: its bounding box and its plane.
  private static final int CENTRE_X = 0;
  private static final int CENTRE_Y = 1;
  private static final int HALF_WIDTH = 2;
  private static final int HALF_HEIGHT = 3;
  private static final int SLOPE_X = 4;
  private static final int SLOPE_Y = 5;
  private static final int DEPTH = 6;
  private static final int FIELDS = 8;

  private final RayFlowLevel level;
  private final Quadtree tree;
  private final double[] shape;

  /** By node, for the whole level; only this tree's nodes are filled in. */
  final double[] x;

  final double[] y;
  final double[] depth;

  QuadtreePlanes(RayFlowLevel level, Quadtree tree) {
    this.level = level;
    this.tree = tree;
    x = new double[tree.to[0]];
    y = new double[tree.to[0]];
    depth = new double[tree.to[0]];
    for (int node = tree.from[0]; node < tree.to[0]; node++) {
      x[node] = level.column[node];
      y[node] = level.row[node];
    }
    shape = new double[FIELDS * tree.blocks];
    for (int block = 0; block < tree.blocks; block++) {
      frame(block);
    }
  }

  /** Takes new potentials. */
  void fit(long[] potential, ThreadTeam team) {
    for (int node = tree.from[0]; node < tree.to[0]; node++) {
      depth[node] = (double) -potential[node] * PIXELS_PER_COST;
    }
    team.runRanges(
        tree.blocks,
        BLOCKS_PER_TASK,
        (first, end, member) -> {
          for (int block = first; block < end; block++) {
            tilt(block);
            lower(block);
          }
        });
  }

  /**
   * Returns false only if distance + depth is above a limit for all nodes of a block. The distance
   * is convex, so it lies above its tangent plane at the centre, and the sum of the two planes is
   * least at a corner. The inequality is multiplied by the distance, which spares a division.
   *
   * <p>Also, no slope is above 1, so the sum is at least the depth of the block's plane at the
   * pixel itself. That bound is exact on parallel rays, where the first would open a whole ray of
   * ties.
   */
  boolean mayReach(int block, double fromX, double fromY, double limit) {
    int at = FIELDS * block;
    double dx = shape[at + CENTRE_X] - fromX;
    double dy = shape[at + CENTRE_Y] - fromY;
    double distance = Math.sqrt(dx * dx + dy * dy);
    double above = shape[at + DEPTH] - limit;
    double slopeX = shape[at + SLOPE_X];
    double slopeY = shape[at + SLOPE_Y];
    boolean byTangent =
        (above + distance) * distance
            <= Math.abs(slopeX * distance + dx) * shape[at + HALF_WIDTH]
                + Math.abs(slopeY * distance + dy) * shape[at + HALF_HEIGHT];
    boolean bySlope = above <= slopeX * dx + slopeY * dy;
    return byTangent && bySlope;
  }

  private void frame(int block) {
    int left = level.width;
    int top = level.height;
    int right = 0;
    int bottom = 0;
    for (int node = tree.from[block]; node < tree.to[block]; node++) {
      left = Math.min(left, level.column[node]);
      right = Math.max(right, level.column[node]);
      top = Math.min(top, level.row[node]);
      bottom = Math.max(bottom, level.row[node]);
    }
    int at = FIELDS * block;
    shape[at + CENTRE_X] = (left + right) / 2.0;
    shape[at + CENTRE_Y] = (top + bottom) / 2.0;
    shape[at + HALF_WIDTH] = (right - left) / 2.0;
    shape[at + HALF_HEIGHT] = (bottom - top) / 2.0;
  }

  /** Sets the slope by least squares. Any slope gives a true bound; a bad one only costs time. */
  private void tilt(int block) {
    int origin = tree.from[block];
    double sumX = 0;
    double sumY = 0;
    double sumZ = 0;
    // The start keeps the system regular when the nodes lie on one line.
    double xx = 1e-3;
    double yy = 1e-3;
    double xy = 0;
    double xz = 0;
    double yz = 0;
    for (int node = origin; node < tree.to[block]; node++) {
      double dx = x[node] - x[origin];
      double dy = y[node] - y[origin];
      double dz = depth[node] - depth[origin];
      sumX += dx;
      sumY += dy;
      sumZ += dz;
      xx += dx * dx;
      yy += dy * dy;
      xy += dx * dy;
      xz += dx * dz;
      yz += dy * dz;
    }
    double share = 1.0 / (tree.to[block] - origin);
    xx -= sumX * sumX * share;
    yy -= sumY * sumY * share;
    xy -= sumX * sumY * share;
    xz -= sumX * sumZ * share;
    yz -= sumY * sumZ * share;
    double determinant = xx * yy - xy * xy;
    setSlope(block, (xz * yy - yz * xy) / determinant, (yz * xx - xz * xy) / determinant);
  }

  private void setSlope(int block, double slopeX, double slopeY) {
    double steepness = Math.sqrt(slopeX * slopeX + slopeY * slopeY);
    double divisor = steepness < STEEP ? 1 : steepness;
    shape[FIELDS * block + SLOPE_X] = Double.isFinite(steepness) ? slopeX / divisor : 0;
    shape[FIELDS * block + SLOPE_Y] = Double.isFinite(steepness) ? slopeY / divisor : 0;
  }

  private void lower(int block) {
    int at = FIELDS * block;
    double least = Double.POSITIVE_INFINITY;
    for (int node = tree.from[block]; node < tree.to[block]; node++) {
      double atCentre =
          depth[node]
              - shape[at + SLOPE_X] * (x[node] - shape[at + CENTRE_X])
              - shape[at + SLOPE_Y] * (y[node] - shape[at + CENTRE_Y]);
      if (atCentre < least) {
        least = atCentre;
      }
    }
    shape[at + DEPTH] = least;
  }
}
