package org.dotmark.transport.euclidean;

import java.util.Arrays;
import org.dotmark.model.GroundCost;

/** The sources or the targets of a level, in nested blocks. */
final class Quadtree {
  static final double PIXELS_PER_COST = 1.0 / GroundCost.EUCLIDEAN.scale();

  private static final int LEAF_NODES = 32;

  private final RayFlowLevel level;

  /** By block: its nodes. The root is block 0. */
  int[] from = new int[16];

  int[] to = new int[16];

  /** The parts of a block run from its entry here to the next block's. A leaf has none. */
  int[] firstPart = new int[17];

  int blocks;

  /** By block: the least that the potential of one of its nodes has fallen. */
  final long[] leastFall;

  Quadtree(RayFlowLevel level, int firstNode, int endNode) {
    this.level = level;
    add(firstNode, endNode);
    for (int block = 0; block < blocks; block++) {
      firstPart[block] = blocks;
      split(from[block], to[block]);
    }
    firstPart[blocks] = blocks;
    leastFall = new long[blocks];
  }

  /** Sets {@link #leastFall} for two potentials. */
  void compare(long[] before, long[] now) {
    for (int block = blocks - 1; block >= 0; block--) {
      long least = Long.MAX_VALUE;
      for (int part = firstPart[block]; part < firstPart[block + 1]; part++) {
        least = Math.min(least, leastFall[part]);
      }
      if (firstPart[block] == firstPart[block + 1]) {
        for (int node = from[block]; node < to[block]; node++) {
          least = Math.min(least, before[node] - now[node]);
        }
      }
      leastFall[block] = least;
    }
  }

  private void add(int firstNode, int endNode) {
    if (blocks == from.length) {
      from = Arrays.copyOf(from, 2 * blocks);
      to = Arrays.copyOf(to, 2 * blocks);
      firstPart = Arrays.copyOf(firstPart, 2 * blocks + 1);
    }
    from[blocks] = firstNode;
    to[blocks++] = endNode;
  }

  /** Adds the quarters of the least square that holds a run of nodes. */
  private void split(int firstNode, int endNode) {
    if (endNode - firstNode <= LEAF_NODES) {
      return;
    }
    int half = Integer.highestOneBit(differingBits(firstNode, endNode - 1));
    int start = firstNode;
    for (int node = firstNode + 1; node <= endNode; node++) {
      if (node == endNode || differingBits(start, node) >= half) {
        add(start, node);
        start = node;
      }
    }
  }

  private int differingBits(int node, int other) {
    return (level.column[node] ^ level.column[other]) | (level.row[node] ^ level.row[other]);
  }
}
