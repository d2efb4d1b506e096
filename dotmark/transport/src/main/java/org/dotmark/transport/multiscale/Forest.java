package org.dotmark.transport.multiscale;

import java.util.Arrays;

/**
 * The arcs that carry flow, which form a forest. Every node but a root ships or receives exactly
 * its mass, so a tree's excess or deficit sits at its root. Each arc's flow is positive.
 */
final class Forest {
  static final int NONE = -1;

  private static final int PARENT = 0;
  private static final int FIRST_CHILD = 1;
  private static final int NEXT = 2;
  private static final int PREVIOUS = 3;
  private static final int FIELDS = 4;

  private final int pixels;

  /** A node's links lie side by side, so that a walk touches one cache line for each node. */
  private final int[] links;

  /**
   * At a root, its excess, negative for a deficit. At any other node, the flow on the arc above.
   */
  final long[] amount;

  Forest(Level level) {
    pixels = level.pixels;
    links = new int[FIELDS * level.nodes];
    Arrays.fill(links, NONE);
    amount = level.mass.clone();
    for (int target = pixels; target < level.nodes; target++) {
      amount[target] = -amount[target];
    }
  }

  int parent(int node) {
    return links[FIELDS * node + PARENT];
  }

  int firstChild(int node) {
    return links[FIELDS * node + FIRST_CHILD];
  }

  int nextSibling(int node) {
    return links[FIELDS * node + NEXT];
  }

  boolean hasExcess() {
    for (int node = 0; node < amount.length; node++) {
      if (parent(node) == NONE && amount[node] > 0) {
        return true;
      }
    }
    return false;
  }

  /** Makes a node the root of its tree, and hangs it on another node by an arc without flow. */
  void hang(int start, int onto) {
    int newParent = onto;
    long flow = 0;
    for (int node = start; node != NONE; ) {
      int oldParent = parent(node);
      long oldFlow = amount[node];
      if (oldParent != NONE) {
        detach(node);
      }
      attach(node, newParent);
      amount[node] = flow;
      flow = oldFlow;
      newParent = node;
      node = oldParent;
    }
  }

  /** Takes the flow off the arc above a node, and off any arc further up that then runs dry. */
  void cut(int child) {
    int node = parent(child);
    long excess = child < pixels ? -amount[child] : amount[child];
    detach(child);
    amount[child] = -excess;
    for (int above; (above = parent(node)) != NONE; node = above) {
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

  private void attach(int node, int parent) {
    int sibling = firstChild(parent);
    links[FIELDS * node + PARENT] = parent;
    links[FIELDS * node + NEXT] = sibling;
    links[FIELDS * node + PREVIOUS] = NONE;
    if (sibling != NONE) {
      links[FIELDS * sibling + PREVIOUS] = node;
    }
    links[FIELDS * parent + FIRST_CHILD] = node;
  }

  void detach(int node) {
    int before = links[FIELDS * node + PREVIOUS];
    int after = nextSibling(node);
    links[before == NONE ? FIELDS * parent(node) + FIRST_CHILD : FIELDS * before + NEXT] = after;
    if (after != NONE) {
      links[FIELDS * after + PREVIOUS] = before;
    }
    links[FIELDS * node + PARENT] = NONE;
  }
}
