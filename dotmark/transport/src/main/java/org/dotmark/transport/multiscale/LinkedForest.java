package org.dotmark.transport.multiscale;

import java.util.Arrays;

/** Rooted trees in which a node is attached or detached in constant time. */
class LinkedForest {
  /** Stands for no node. It has entries of its own, so that links change without a branch. */
  final int none;

  private final int[] parent;

  /** At 2 x node its first child, and after that its next sibling. */
  private final int[] links;

  /** The place in {@link #links} that names each node. */
  private final int[] namedAt;

  LinkedForest(int nodes) {
    none = nodes;
    parent = new int[none + 1];
    links = new int[2 * none + 2];
    namedAt = new int[none + 1];
    isolate(none + 1);
  }

  /** Makes each of the first nodes a tree of its own. No later node may be linked with them. */
  final void isolate(int nodes) {
    Arrays.fill(parent, 0, nodes, none);
    Arrays.fill(links, 0, 2 * nodes, none);
  }

  final int parent(int node) {
    return parent[node];
  }

  final boolean isRoot(int node) {
    return parent[node] == none;
  }

  final int firstChild(int node) {
    return links[2 * node];
  }

  final int nextSibling(int node) {
    return links[2 * node + 1];
  }

  /** Returns the first of a node and its later siblings that has a label, or {@link #none}. */
  final int firstWithLabel(int firstSibling, int[] label, int wanted) {
    int node = firstSibling;
    while (node != none && label[node] != wanted) {
      node = nextSibling(node);
    }
    return node;
  }

  final int root(int node) {
    int root = node;
    while (!isRoot(root)) {
      root = parent[root];
    }
    return root;
  }

  /** Writes a tree's nodes into a list with a spare place, and returns where they end. */
  final int listTree(int root, int[] list, int start) {
    list[start] = root;
    int end = start + 1;
    for (int at = start; at < end; at++) {
      int child = links[2 * list[at]];
      int sibling = links[2 * list[at] + 1];
      list[end] = child;
      end += (child - none) >>> 31;
      list[end] = sibling;
      end += (sibling - none) >>> 31;
    }
    return end;
  }

  final void attach(int node, int above) {
    int sibling = links[2 * above];
    parent[node] = above;
    links[2 * node + 1] = sibling;
    namedAt[sibling] = 2 * node + 1;
    links[2 * above] = node;
    namedAt[node] = 2 * above;
  }

  final void detach(int node) {
    int sibling = links[2 * node + 1];
    links[namedAt[node]] = sibling;
    namedAt[sibling] = namedAt[node];
    links[2 * node + 1] = none;
    parent[node] = none;
  }
}
