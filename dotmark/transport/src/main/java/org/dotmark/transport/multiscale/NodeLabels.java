package org.dotmark.transport.multiscale;

import java.util.Arrays;

/** The labels of a {@link NodeFlow}. They can be measured, and outlast a step of the potentials. */
final class NodeLabels extends PseudoflowLabels {
  private final int pixels;
  private final int nodes;
  private final FlowForest forest;
  private final TightArcs tight;

  NodeLabels(MultiscaleLevel level, FlowForest forest, TightArcs tight) {
    super(forest);
    this.forest = forest;
    this.tight = tight;
    pixels = level.pixels;
    nodes = level.nodes;
  }

  /** Measures the labels, by the tight arcs. */
  void measure() {
    tight.reverse();
    measure(
        nodes,
        node -> forest.isRoot(node) && forest.amount[node] < 0,
        pixels,
        tight.firstInto,
        tight.source);
  }

  /**
   * After a maximum flow, moves the potentials of the stuck nodes by 1, so that arcs out of them
   * lose 1 of their slack. Balanced trees that they reach by tight arcs go with them. No arc into
   * them stays tight, so they get the label 1, and all other labels remain valid.
   */
  void shiftStuck(int[] shift) {
    int size = 0;
    for (int source = 0; source < pixels; source++) {
      if (of[source] == STUCK) {
        size = markNeighbours(source, size);
      }
    }
    for (int done = 0; done < size; done++) {
      if (queue[done] < pixels) {
        size = markNeighbours(queue[done], size);
      }
    }
    Arrays.fill(count, 0);
    release(0, pixels, shift, -1);
    release(pixels, nodes, shift, 1);
  }

  private void release(int from, int to, int[] shift, int step) {
    for (int node = from; node < to; node++) {
      // Only STUCK overflows into the sign bit.
      int ifStuck = (of[node] + 1) >> 31;
      shift[node] += step & ifStuck;
      of[node] += (1 - STUCK) & ifStuck;
      count[of[node]]++;
    }
  }

  private int markNeighbours(int source, int queued) {
    int size = queued;
    for (int arc = tight.first[source]; arc < tight.first[source + 1]; arc++) {
      if (of[tight.target[arc]] != STUCK) {
        size = labelTree(forest.root(tight.target[arc]), STUCK, size);
      }
    }
    return size;
  }
}
