package org.dotmark.transport.gridflow;

import static org.dotmark.transport.gridflow.Lattice.first;
import static org.dotmark.transport.gridflow.Lattice.opposite;

/**
 * The edges that carry flow, which form a forest. Every node but a root passes on exactly its
 * surplus, so a tree's excess or deficit sits at its root. No edge of the forest is without flow.
 */
final class Forest {
  private static final int CHILDREN = 15;
  private static final int PARENT_SHIFT = 4;
  private static final int HAS_PARENT = 4 << PARENT_SHIFT;

  private final Lattice lattice;

  /** For each node, a bit for the direction of each child, and above those that of its parent. */
  private final byte[] links;

  /**
   * At a root, its excess, negative for a deficit. At any other node, the flow to its parent,
   * negative if it comes from there.
   */
  final long[] amount;

  /** Makes the forest without edges, and keeps the array. */
  Forest(Lattice lattice, long[] surplus) {
    this.lattice = lattice;
    links = new byte[lattice.size];
    amount = surplus;
  }

  boolean isRoot(int node) {
    return links[node] < HAS_PARENT;
  }

  /** Returns the direction of the parent of a node that is no root. */
  int towardsParent(int node) {
    return (links[node] >> PARENT_SHIFT) & 3;
  }

  int parent(int node) {
    return lattice.neighbour(node, links[node] >> PARENT_SHIFT);
  }

  int root(int start) {
    int node = start;
    while (!isRoot(node)) {
      node = parent(node);
    }
    return node;
  }

  /** Returns a bit for the direction of each child. */
  int children(int node) {
    return links[node] & CHILDREN;
  }

  /** Returns a bit for the direction of each child and of the parent. */
  int neighbours(int node) {
    return children(node) | (isRoot(node) ? 0 : 1 << towardsParent(node));
  }

  /** Makes a node the root of its tree, and hangs it on a neighbour by an edge without flow. */
  void hang(int start, int direction) {
    links[lattice.neighbour(start, direction)] |= (byte) (1 << opposite(direction));
    long flow = 0;
    int up = direction;
    for (int node = start; ; ) {
      int old = links[node];
      long oldFlow = amount[node];
      amount[node] = flow;
      int turned = (old & CHILDREN & ~(1 << up)) | HAS_PARENT | (up << PARENT_SHIFT);
      if (old < HAS_PARENT) {
        links[node] = (byte) turned;
        return;
      }
      int oldUp = (old >> PARENT_SHIFT) & 3;
      links[node] = (byte) (turned | (1 << oldUp));
      node = lattice.neighbour(node, oldUp);
      up = opposite(oldUp);
      flow = -oldFlow;
    }
  }

  void detach(int node) {
    links[parent(node)] &= (byte) ~(1 << opposite(towardsParent(node)));
    links[node] &= CHILDREN;
  }

  /** Lists a root's tree from an index on, parents before children, and returns the end. */
  int list(int root, int[] nodes, int from) {
    int end = from;
    nodes[end++] = root;
    for (int next = from; next < end; next++) {
      int node = nodes[next];
      for (int rest = children(node); rest != 0; rest &= rest - 1) {
        nodes[end++] = lattice.neighbour(node, first(rest));
      }
    }
    return end;
  }
}
