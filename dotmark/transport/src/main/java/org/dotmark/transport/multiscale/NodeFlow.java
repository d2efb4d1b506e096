package org.dotmark.transport.multiscale;

import static org.dotmark.transport.multiscale.PseudoflowLabels.STUCK;

/** The pseudoflow algorithm with a label for each node. */
final class NodeFlow extends Pseudoflow {
  /** A source with more arcs resumes its search where the last one ended. */
  private static final int FEW_ARCS = 16;

  private final MultiscaleLevel level;
  private final TightArcs tight;
  private final NodeLabels labels;

  /** For each source, the arc that last led to a lower label. */
  private final int[] currentArc;

  private int balanced;

  NodeFlow(MultiscaleLevel level, FlowForest forest, TightArcs tight, NodeLabels labels) {
    super(level, forest, labels);
    this.level = level;
    this.tight = tight;
    this.labels = labels;
    currentArc = new int[pixels];
  }

  /** Finds a maximum flow from valid labels, after which every tree with excess is stuck. */
  void maximise() {
    System.arraycopy(tight.first, 0, currentArc, 0, pixels);
    run(level.nodes);
  }

  /** Returns whether equal masses had broken the forest into small trees before the last flow. */
  boolean metManyTies() {
    return areMany(balanced, level.nodes);
  }

  @Override
  int enqueueExcesses() {
    int balanced = 0;
    for (int node = level.nodes - 1; node >= 0; node--) {
      if (forest.isRoot(node)) {
        if (forest.amount[node] > 0 && label[node] != STUCK) {
          enqueue(node);
        } else if (forest.amount[node] == 0 && level.mass[node] > 0) {
          balanced++;
        }
      }
    }
    this.balanced = balanced;
    return balanced;
  }

  @Override
  boolean givesUp() {
    return false;
  }

  @Override
  void measureLabels() {
    labels.measure();
  }

  @Override
  int partOf(int node) {
    return node;
  }

  @Override
  int search(int root) {
    int height = label[root];
    int risen = 0;
    for (int node = root; ; ) {
      if (node < pixels && height > 0 && leadsBelow(node, height)) {
        countRises(height, risen);
        return node;
      }
      int next = forest.firstWithLabel(forest.firstChild(node), label, height);
      for (; next == forest.none; node = forest.parent(node)) {
        label[node] = height + 1;
        risen++;
        if (node == root) {
          countRises(height, risen);
          return NONE;
        }
        next = forest.firstWithLabel(forest.nextSibling(node), label, height);
      }
      node = next;
    }
  }

  private boolean leadsBelow(int node, int height) {
    int[] target = tight.target;
    int start = tight.first[node];
    int end = tight.first[node + 1];
    if (end - start > FEW_ARCS) {
      for (int arc = currentArc[node]; arc < end; arc++) {
        if (label[target[arc]] < height) {
          currentArc[node] = arc;
          return true;
        }
      }
      end = currentArc[node];
    }
    for (int arc = start; arc < end; arc++) {
      if (label[target[arc]] < height) {
        currentArc[node] = arc;
        return true;
      }
    }
    return false;
  }

  @Override
  void hang(int source) {
    forest.hang(source, tight.target[currentArc[source]]);
  }

  @Override
  void cut(int child, int parent) {
    // The forest is all that there is to keep.
  }
}
