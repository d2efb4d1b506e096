package org.dotmark.transport.simplex;

import static org.dotmark.transport.simplex.BipartiteNetwork.NO_NODE;

import java.util.Arrays;

/**
 * A tree cut into parts of about one size. A part is some subtrees of one node, its anchor, without
 * the parts further down. The cycle of an arc between two of its nodes uses only the edges from its
 * nodes to their parents. So pivots in different parts change nothing that the other reads.
 */
final class TreeParts {
  private final RootedTree tree;

  /** By node: its part in the upper half, and its number within that part in the lower. */
  private final long[] address;

  /** The nodes of a part, in rising order, run from its entry here to the next part's. */
  private final int[] first;

  private final int[] members;

  /** By part. An anchor is the root, or lies in a later part. */
  private final int[] anchor;

  private int count;

  /** Makes parts of at least a size and less than twice that, and a smaller one at the root. */
  TreeParts(RootedTree tree, int size) {
    this.tree = tree;
    anchor = new int[tree.root / size + 1];
    int[] part = cut(size);
    first = new int[count + 1];
    address = new long[tree.root];
    for (int node = 0; node < tree.root; node++) {
      address[node] = (long) part[node] << 32 | first[part[node] + 1]++;
    }
    for (int next = 1; next <= count; next++) {
      first[next] += first[next - 1];
    }
    members = new int[tree.root];
    for (int node = 0; node < tree.root; node++) {
      members[first[part[node]] + (int) address[node]] = node;
    }
  }

  int count() {
    return count;
  }

  int size(int part) {
    return first[part + 1] - first[part];
  }

  /** Returns a part as a tree of its own, with the anchor as its root. */
  RootedTree tree(int part) {
    int start = first[part];
    int nodes = size(part);
    int sources = Arrays.binarySearch(members, start, start + nodes, tree.sources);
    RootedTree own = new RootedTree((sources < 0 ? -sources - 1 : sources) - start, nodes);
    for (int index = 0; index < nodes; index++) {
      int node = members[start + index];
      int parent = tree.parent[node];
      own.parent[index] = parent == anchor[part] ? nodes : (int) address[parent];
      own.flow[index] = tree.flow[node];
      own.height[index] = tree.height[node];
    }
    own.height[nodes] = tree.height[anchor[part]];
    return own;
  }

  /** Returns the arcs within a part, between the numbers of its own tree. */
  CandidateArcs arcs(int part, int sources, CandidateArcs all) {
    int start = first[part];
    int most = 0;
    for (int source = 0; source < sources; source++) {
      most += all.first[members[start + source] + 1] - all.first[members[start + source]];
    }
    int[] firstArc = new int[sources + 1];
    int[] target = new int[most];
    long[] cost = new long[most];
    int size = 0;
    for (int source = 0; source < sources; source++) {
      int node = members[start + source];
      for (int arc = all.first[node], end = all.first[node + 1]; arc < end; arc++) {
        long other = address[all.target[arc]];
        target[size] = (int) other;
        cost[size] = all.cost[arc];
        size += (int) (other >> 32) == part ? 1 : 0;
      }
      firstArc[source + 1] = size;
    }
    return new CandidateArcs(firstArc, target, cost);
  }

  /** Puts the parts' own trees back, from the root down, each at the height of its anchor. */
  void join(RootedTree[] trees) {
    for (int part = count - 1; part >= 0; part--) {
      RootedTree own = trees[part];
      int start = first[part];
      long lift = tree.height[anchor[part]] - own.height[own.root];
      for (int index = 0; index < own.root; index++) {
        int node = members[start + index];
        int parent = own.parent[index];
        tree.parent[node] = parent == own.root ? anchor[part] : members[start + parent];
        tree.flow[node] = own.flow[index];
        tree.height[node] = own.height[index] + lift;
      }
    }
  }

  /** Returns each node's part. A node gathers its children's remains until they make a part. */
  private int[] cut(int size) {
    int[] order = tree.leavesFirst();
    int[] gathered = new int[tree.root + 1];
    // The gathered children of a node, as a list.
    int[] lastChild = new int[tree.root + 1];
    int[] sibling = new int[tree.root];
    int[] part = new int[tree.root + 1];
    Arrays.fill(lastChild, NO_NODE);
    Arrays.fill(part, NO_NODE);
    for (int node : order) {
      int parent = tree.parent[node];
      sibling[node] = lastChild[parent];
      lastChild[parent] = node;
      gathered[parent] += gathered[node] + 1;
      if (gathered[parent] >= size) {
        for (int child = node; child != NO_NODE; child = sibling[child]) {
          part[child] = count;
        }
        anchor[count++] = parent;
        gathered[parent] = 0;
        lastChild[parent] = NO_NODE;
      }
    }
    if (gathered[tree.root] > 0) {
      part[tree.root] = count;
      anchor[count++] = tree.root;
    }
    for (int index = order.length - 1; index >= 0; index--) {
      int node = order[index];
      if (part[node] == NO_NODE) {
        part[node] = part[tree.parent[node]];
      }
    }
    return part;
  }
}
