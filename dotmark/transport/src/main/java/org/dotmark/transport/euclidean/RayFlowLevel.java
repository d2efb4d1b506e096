package org.dotmark.transport.euclidean;

import java.util.Arrays;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.transport.simplex.BipartiteNetwork;

/**
 * The difference of the two images at one resolution. Its nodes are the sources, which are the
 * pixels with a surplus, and then the targets, which have a deficit. Each kind is numbered along a
 * Z curve, so that the nodes of a quadtree's square are consecutive.
 */
final class RayFlowLevel implements BipartiteNetwork {
  final int width;
  final int height;

  /** By pixel: the source's mass less the target's. */
  final long[] surplus;

  final int sources;
  final int nodes;

  /** By node. */
  final int[] column;

  final int[] row;

  /** By pixel. */
  final int[] nodeAt;

  private RayFlowLevel(int width, int height, long[] surplus) {
    this.width = width;
    this.height = height;
    this.surplus = surplus;
    int positive = 0;
    int negative = 0;
    for (long mass : surplus) {
      positive += mass > 0 ? 1 : 0;
      negative += mass < 0 ? 1 : 0;
    }
    sources = positive;
    nodes = positive + negative;
    column = new int[nodes];
    row = new int[nodes];
    nodeAt = new int[surplus.length];
    Arrays.fill(nodeAt, NO_NODE);
    number(0, 0, side(), new int[] {0, sources});
  }

  static RayFlowLevel of(Problem problem) {
    if (problem.groundCost() != GroundCost.EUCLIDEAN) {
      throw new IllegalArgumentException("not the Euclidean cost: " + problem.groundCost());
    }
    long[] surplus = problem.source().masses();
    Arrays.setAll(surplus, pixel -> surplus[pixel] - problem.target().mass(pixel));
    return new RayFlowLevel(problem.width(), problem.height(), surplus);
  }

  /** Returns the level whose pixels are this one's blocks of 2 x 2. */
  RayFlowLevel halved() {
    int halfWidth = (width + 1) / 2;
    int halfHeight = (height + 1) / 2;
    long[] sums = new long[halfWidth * halfHeight];
    for (int node = 0; node < nodes; node++) {
      sums[row[node] / 2 * halfWidth + column[node] / 2] += surplus[pixel(node)];
    }
    return new RayFlowLevel(halfWidth, halfHeight, sums);
  }

  /** Returns the side of the quadtree's root, a power of two. */
  int side() {
    return Integer.highestOneBit(2 * Math.max(width, height) - 1);
  }

  int pixel(int node) {
    return row[node] * width + column[node];
  }

  /** Returns the potentials that the nodes' heights stand for. */
  long[] potentials(long[] heights) {
    long[] potential = new long[nodes];
    Arrays.setAll(potential, node -> node < sources ? heights[node] : -heights[node]);
    return potential;
  }

  @Override
  public int sources() {
    return sources;
  }

  @Override
  public int nodes() {
    return nodes;
  }

  @Override
  public long cost(int node, int other) {
    return GroundCost.EUCLIDEAN.of(column[node] - column[other], row[node] - row[other]);
  }

  private void number(int left, int top, int side, int[] nextSourceAndTarget) {
    if (left >= width || top >= height) {
      return;
    }
    if (side > 1) {
      int half = side / 2;
      for (int quarter = 0; quarter < 4; quarter++) {
        number(left + quarter % 2 * half, top + quarter / 2 * half, half, nextSourceAndTarget);
      }
      return;
    }
    int pixel = top * width + left;
    if (surplus[pixel] != 0) {
      int node = nextSourceAndTarget[surplus[pixel] > 0 ? 0 : 1]++;
      nodeAt[pixel] = node;
      column[node] = left;
      row[node] = top;
    }
  }
}
