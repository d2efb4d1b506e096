package org.dotmark.transport.multiscale;

import static org.dotmark.transport.multiscale.Forest.NONE;

import java.util.Arrays;

/**
 * Moves as much excess to deficits as the tight arcs allow, by the highest-label pseudoflow
 * algorithm (Hochbaum, Operations Research 56, 2008). Tight arcs have no capacity, so flow is
 * needed on a forest only, and that forest carries over from one price update to the next.
 *
 * <p>A tree with excess looks for a tight arc to a node with a lower label, hangs itself there and
 * pushes its excess to the new root. Nodes that find no such arc raise their label. Labels never
 * fall from a root to its leaves, fall by at most 1 along an arc that can take flow, and are 0 at
 * deficits. So no excess passes a label that no node has, which bounds the labels; and the merges
 * between two rises are finitely many, as Hochbaum shows.
 */
final class Pseudoflow {
  /** The label of nodes that can reach no deficit. */
  private static final int STUCK = Integer.MAX_VALUE;

  private final int pixels;
  private final int nodes;
  private final Forest forest;
  private final Candidates candidates;
  private final int[] label;
  private int[] labelCount = new int[64];

  /** The tight arcs of a source run from its entry here to the next source's. */
  private final int[] firstArc;

  private int[] tightTarget = new int[0];

  /** No arc of a source before this one leads to a lower label. */
  private final int[] currentArc;

  /** For each label, a stack of the roots with excess, linked by {@link #nextInBucket}. */
  private int[] bucket = new int[64];

  private final int[] nextInBucket;
  private int highest;

  Pseudoflow(Level level, Forest forest, Candidates candidates) {
    this.forest = forest;
    this.candidates = candidates;
    pixels = level.pixels;
    nodes = level.nodes;
    label = new int[nodes];
    currentArc = new int[pixels];
    firstArc = new int[pixels + 1];
    nextInBucket = new int[nodes];
  }

  void maximise(int[] price) {
    listTightArcs(price);
    restartLabels();
    while (highest >= 0) {
      int root = bucket[highest];
      if (root == NONE) {
        highest--;
      } else {
        bucket[highest] = nextInBucket[root];
        if (highest > 0 && labelCount[highest - 1] == 0) {
          retire(root);
        } else {
          process(root);
        }
      }
    }
  }

  private void restartLabels() {
    Arrays.fill(label, 0);
    Arrays.fill(labelCount, 0);
    Arrays.fill(bucket, NONE);
    labelCount[0] = nodes;
    highest = 0;
    for (int node = nodes - 1; node >= 0; node--) {
      if (forest.parent(node) == NONE && forest.amount[node] > 0) {
        enqueue(node);
      }
    }
  }

  private void listTightArcs(int[] price) {
    if (tightTarget.length <= candidates.size()) {
      tightTarget = new int[candidates.size() + pixels];
    }
    int size = 0;
    for (int source = 0; source < pixels; source++) {
      currentArc[source] = size;
      int own = price[source];
      for (int arc = candidates.first[source]; arc < candidates.first[source + 1]; arc++) {
        int target = candidates.target[arc];
        tightTarget[size] = target;
        size += (own + price[target] - candidates.product[arc] - 1) >>> 31;
      }
      firstArc[source + 1] = size;
    }
  }

  private void enqueue(int root) {
    int height = label[root];
    nextInBucket[root] = bucket[height];
    bucket[height] = root;
    highest = Math.max(highest, height);
  }

  /** Marks a whole tree as stuck. */
  private void retire(int root) {
    int node = root;
    while (true) {
      labelCount[label[node]]--;
      label[node] = STUCK;
      if (forest.firstChild(node) != NONE) {
        node = forest.firstChild(node);
        continue;
      }
      while (node != root && forest.nextSibling(node) == NONE) {
        node = forest.parent(node);
      }
      if (node == root) {
        return;
      }
      node = forest.nextSibling(node);
    }
  }

  /**
   * Walks the nodes that have the root's label, depth first, until one can merge. Each node that
   * the walk leaves behind gets the next label.
   */
  private void process(int root) {
    int height = label[root];
    makeRoomFor(height + 1);
    int node = root;
    int raised = 0;
    while (true) {
      int target = node < pixels && height > 0 ? lowerTarget(node, height) : NONE;
      if (target != NONE) {
        count(height, raised);
        merge(root, node, target);
        return;
      }
      int child = firstWithLabel(forest.firstChild(node), height);
      while (child == NONE) {
        label[node] = height + 1;
        raised++;
        if (node < pixels) {
          currentArc[node] = firstArc[node];
        }
        if (node == root) {
          count(height, raised);
          enqueue(root);
          return;
        }
        child = firstWithLabel(forest.nextSibling(node), height);
        node = forest.parent(node);
      }
      node = child;
    }
  }

  private int lowerTarget(int source, int height) {
    int end = firstArc[source + 1];
    for (int arc = currentArc[source]; arc < end; arc++) {
      if (label[tightTarget[arc]] < height) {
        currentArc[source] = arc;
        return tightTarget[arc];
      }
    }
    currentArc[source] = end;
    return NONE;
  }

  private int firstWithLabel(int firstSibling, int height) {
    int node = firstSibling;
    while (node != NONE && label[node] != height) {
      node = forest.nextSibling(node);
    }
    return node;
  }

  private void makeRoomFor(int height) {
    if (height == bucket.length) {
      labelCount = Arrays.copyOf(labelCount, 2 * height);
      bucket = Arrays.copyOf(bucket, 2 * height);
      Arrays.fill(bucket, height, bucket.length, NONE);
    }
  }

  private void count(int height, int raised) {
    labelCount[height] -= raised;
    labelCount[height + 1] += raised;
  }

  /** Pushes a root's excess across a tight arc, splitting the tree where an arc runs dry. */
  private void merge(int root, int source, int target) {
    long[] amount = forest.amount;
    long excess = amount[root];
    forest.hang(source, target);
    int node = root;
    for (int parent; (parent = forest.parent(node)) != NONE; node = parent) {
      long flow = amount[node];
      if (node < pixels) {
        amount[node] = flow + excess;
      } else if (flow > excess) {
        amount[node] = flow - excess;
      } else {
        forest.detach(node);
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
}
