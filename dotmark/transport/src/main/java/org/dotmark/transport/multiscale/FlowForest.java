package org.dotmark.transport.multiscale;

/**
 * The arcs that carry flow, which form a forest. Every node but a root ships or receives exactly
 * its mass, so a tree's excess or deficit sits at its root. Each arc's flow is positive.
 */
final class FlowForest extends LinkedForest {
  private final int pixels;

  /**
   * At a root, its excess, negative for a deficit. At any other node, the flow on the arc above.
   */
  final long[] amount;

  FlowForest(MultiscaleLevel level) {
    super(level.nodes);
    pixels = level.pixels;
    amount = level.mass.clone();
    for (int target = pixels; target < level.nodes; target++) {
      amount[target] = -amount[target];
    }
  }

  /** Returns the number of trees with excess, but stops counting at one more than asked for. */
  int excesses(int most) {
    int count = 0;
    for (int node = 0; node < amount.length && count <= most; node++) {
      if (isRoot(node) && amount[node] > 0) {
        count++;
      }
    }
    return count;
  }

  /** Makes a node the root of its tree, and hangs it on another node by an arc without flow. */
  void hang(int start, int onto) {
    int newParent = onto;
    long flow = 0;
    int node = start;
    for (int oldParent; (oldParent = parent(node)) != none; node = oldParent) {
      long oldFlow = amount[node];
      detach(node);
      attach(node, newParent);
      amount[node] = flow;
      flow = oldFlow;
      newParent = node;
    }
    attach(node, newParent);
    amount[node] = flow;
  }

  /** Takes the flow off the arc above a node, and off any arc further up that then runs dry. */
  void cut(int child) {
    int node = parent(child);
    long excess = child < pixels ? -amount[child] : amount[child];
    detach(child);
    amount[child] = -excess;
    for (int above; (above = parent(node)) != none; node = above) {
      long flow = amount[node] + (node < pixels ? excess : -excess);
      if (flow > 0) {
        amount[node] = flow;
      } else {
        long passed = node < pixels ? -amount[node] : amount[node];
        detach(node);
        amount[node] = excess - passed;
        excess = passed;
      }
    }
    amount[node] += excess;
  }
}
