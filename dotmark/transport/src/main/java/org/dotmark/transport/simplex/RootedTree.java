package org.dotmark.transport.simplex;

import static org.dotmark.transport.simplex.BipartiteNetwork.NO_NODE;

import java.util.Arrays;
import org.dotmark.model.Plan;

/** A basis in plain arrays, by node. The sources come first, and the root last. */
final class RootedTree {
  final int sources;
  final int root;
  final int[] parent;

  /** The flow between a node and its parent. */
  final long[] flow;

  final long[] height;

  RootedTree(int sources, int nodes) {
    this.sources = sources;
    root = nodes;
    parent = new int[nodes + 1];
    flow = new long[nodes + 1];
    height = new long[nodes + 1];
    parent[root] = NO_NODE;
  }

  /** Hangs each part of a plan without cycles on the root, by a source at its estimated height. */
  static RootedTree of(BipartiteNetwork network, Plan plan, long[] estimate) {
    RootedTree tree = new RootedTree(network.sources(), network.nodes());
    // A move has two ends, 2 x move at its source and the next at its target, listed by node.
    int[] firstEnd = new int[tree.root];
    Arrays.fill(firstEnd, NO_NODE);
    int[] nextEnd = new int[2 * plan.size()];
    for (int end = 0; end < nextEnd.length; end++) {
      nextEnd[end] = firstEnd[nodeAt(plan, end)];
      firstEnd[nodeAt(plan, end)] = end;
    }
    Arrays.fill(tree.parent, NO_NODE);
    for (int top = 0; top < tree.sources; top++) {
      if (tree.parent[top] == NO_NODE) {
        tree.parent[top] = tree.root;
        tree.height[top] = estimate[top];
        tree.grow(top, network, plan, firstEnd, nextEnd);
      }
    }
    return tree;
  }

  /** Returns the stops of a walk around the tree, as {@link EulerTour} numbers them. */
  int[] walk() {
    int[] firstChild = new int[root + 1];
    Arrays.fill(firstChild, NO_NODE);
    int[] sibling = new int[root];
    for (int node = root - 1; node >= 0; node--) {
      sibling[node] = firstChild[parent[node]];
      firstChild[parent[node]] = node;
    }
    int[] stops = new int[3 * root + 1];
    stops[0] = root;
    for (int node = root, walked = 1; walked < stops.length; ) {
      int child = firstChild[node];
      if (child == NO_NODE) {
        stops[walked++] = EulerTour.side(root + 1, node, 1);
        node = parent[node];
      } else {
        firstChild[node] = sibling[child];
        stops[walked++] = EulerTour.side(root + 1, child, 0);
        stops[walked++] = child;
        node = child;
      }
    }
    return stops;
  }

  /** Returns all nodes but the root, each before its parent. */
  int[] leavesFirst() {
    int[] children = new int[root + 1];
    for (int node = 0; node < root; node++) {
      children[parent[node]]++;
    }
    int[] order = new int[root + 1];
    int size = 0;
    for (int node = 0; node < root; node++) {
      order[size] = node;
      size += children[node] == 0 ? 1 : 0;
    }
    for (int done = 0; size < root; done++) {
      int above = parent[order[done]];
      order[size] = above;
      size += --children[above] == 0 ? 1 : 0;
    }
    return Arrays.copyOf(order, root);
  }

  private void grow(int top, BipartiteNetwork network, Plan plan, int[] firstEnd, int[] nextEnd) {
    for (int node = top; node != root; ) {
      int end = firstEnd[node];
      if (end == NO_NODE) {
        node = parent[node];
        continue;
      }
      firstEnd[node] = nextEnd[end];
      int child = nodeAt(plan, end ^ 1);
      if (child != parent[node]) {
        parent[child] = node;
        flow[child] = plan.mass(end / 2);
        height[child] = height[node] + (child < sources ? 1 : -1) * network.cost(node, child);
        node = child;
      }
    }
  }

  private static int nodeAt(Plan plan, int end) {
    return end % 2 == 0 ? plan.source(end / 2) : plan.target(end / 2);
  }
}
