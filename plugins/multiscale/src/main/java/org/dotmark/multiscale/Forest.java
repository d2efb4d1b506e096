package org.dotmark.multiscale;

import java.util.Arrays;

/** The arcs that carry flow, which form a forest, and Hochbaum's pseudoflow algorithm on it. */
final class Forest {
  static final int NONE = -1;

  private final int pixels;
  private final int nodes;
  final int[] parent;
  final long[] amount;
  private final int[] firstChild;
  private final int[] next;
  private final int[] previous;
  private final int[] label;
  private final int[] currentArc;
  private final int[] labelCount;
  private final int[] bucket;
  private int highest;
  private final int[] firstArc;
  private int[] arcTarget = new int[0];

  Forest(Level level) {
    pixels = level.pixels;
    nodes = level.nodes;
    parent = none(nodes);
    firstChild = none(nodes);
    next = new int[nodes];
    previous = new int[nodes];
    label = new int[nodes];
    currentArc = new int[pixels];
    firstArc = new int[pixels + 1];
    labelCount = new int[nodes + 3];
    bucket = none(nodes + 3);
    amount = level.mass.clone();
    for (int target = pixels; target < nodes; target++) {
      amount[target] = -amount[target];
    }
  }

  private static int[] none(int length) {
    int[] array = new int[length];
    Arrays.fill(array, NONE);
    return array;
  }

  /** Moves as much excess to deficits as the tight arcs allow. */
  void maximiseFlow(Candidates candidates, int[] price) {
    listTightArcs(candidates, price);
    Arrays.fill(label, 0);
    Arrays.fill(labelCount, 0);
    labelCount[0] = nodes;
    highest = 0;
    for (int node = nodes - 1; node >= 0; node--) {
      if (parent[node] == NONE && amount[node] > 0) {
        enqueue(node);
      }
    }
    while (highest >= 0) {
      int root = bucket[highest];
      if (root == NONE) {
        highest--;
      } else {
        bucket[highest] = next[root];
        if (highest > 0 && labelCount[highest - 1] == 0) {
          retire(root);
        } else {
          process(root);
        }
      }
    }
  }

  private void listTightArcs(Candidates candidates, int[] price) {
    if (arcTarget.length <= candidates.size()) {
      arcTarget = new int[candidates.target.length + 1];
    }
    int size = 0;
    for (int source = 0; source < pixels; source++) {
      currentArc[source] = size;
      int own = price[source];
      for (int arc = candidates.first[source]; arc < candidates.first[source + 1]; arc++) {
        int target = candidates.target[arc];
        arcTarget[size] = target;
        size += (own + price[target] - candidates.product[arc] - 1) >>> 31;
      }
      firstArc[source + 1] = size;
    }
  }

  private void enqueue(int root) {
    int level = label[root];
    next[root] = bucket[level];
    bucket[level] = root;
    highest = Math.max(highest, level);
  }

  private void retire(int root) {
    int node = root;
    while (true) {
      labelCount[label[node]]--;
      label[node] = Integer.MAX_VALUE;
      if (firstChild[node] != NONE) {
        node = firstChild[node];
        continue;
      }
      while (node != root && next[node] == NONE) {
        node = parent[node];
      }
      if (node == root) {
        return;
      }
      node = next[node];
    }
  }

  private void process(int root) {
    int level = label[root];
    int node = root;
    while (true) {
      if (node < pixels) {
        for (int arc = currentArc[node], end = firstArc[node + 1]; arc < end; arc++) {
          if (label[arcTarget[arc]] < level) {
            currentArc[node] = arc;
            merge(root, node, arcTarget[arc]);
            return;
          }
        }
        currentArc[node] = firstArc[node + 1];
      }
      int child = firstChild[node];
      while (true) {
        while (child != NONE && label[child] != level) {
          child = next[child];
        }
        if (child != NONE) {
          break;
        }
        label[node] = level + 1;
        labelCount[level]--;
        labelCount[level + 1]++;
        if (node < pixels) {
          currentArc[node] = firstArc[node];
        }
        if (node == root) {
          enqueue(root);
          return;
        }
        child = next[node];
        node = parent[node];
      }
      node = child;
    }
  }

  private void merge(int root, int source, int target) {
    long excess = amount[root];
    int newParent = target;
    long flow = 0;
    for (int node = source; node != NONE; ) {
      int oldParent = parent[node];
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
    int node = root;
    for (int above; (above = parent[node]) != NONE; node = above) {
      flow = amount[node];
      if (node < pixels) {
        amount[node] = flow + excess;
      } else if (flow > excess) {
        amount[node] = flow - excess;
      } else {
        detach(node);
        amount[node] = excess - flow;
        if (excess > flow) {
          enqueue(node);
        }
        excess = flow;
      }
    }
    long before = amount[node];
    amount[node] = before + excess;
    if (before <= 0 && before + excess > 0) {
      enqueue(node);
    }
  }

  /** Takes the flow off the arc above a node. */
  void cut(int child) {
    int node = parent[child];
    long excess = child < pixels ? -amount[child] : amount[child];
    detach(child);
    amount[child] = -excess;
    for (int above; (above = parent[node]) != NONE; node = above) {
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

  boolean hasExcess() {
    for (int node = 0; node < nodes; node++) {
      if (parent[node] == NONE && amount[node] > 0) {
        return true;
      }
    }
    return false;
  }

  private void attach(int node, int above) {
    int sibling = firstChild[above];
    parent[node] = above;
    next[node] = sibling;
    previous[node] = NONE;
    if (sibling != NONE) {
      previous[sibling] = node;
    }
    firstChild[above] = node;
  }

  private void detach(int node) {
    int before = previous[node];
    int after = next[node];
    if (before == NONE) {
      firstChild[parent[node]] = after;
    } else {
      next[before] = after;
    }
    if (after != NONE) {
      previous[after] = before;
    }
    parent[node] = NONE;
  }
}
