package org.dotmark.transport.gridflow;

import static org.dotmark.transport.gridflow.Lattice.first;
import static org.dotmark.transport.gridflow.Lattice.opposite;

import java.util.Arrays;
import org.dotmark.transport.support.Interrupts;

/**
 * Moves as much excess to deficits as the downhill edges allow, by the highest-label pseudoflow
 * algorithm (Hochbaum, Operations Research 56, 2008).
 *
 * <p>A tree with excess looks for a downhill edge to a node with a lower label, hangs itself there
 * and pushes its excess to the new root. Nodes that find no such edge raise their label. Labels
 * never fall from a root to its leaves, fall by at most 1 along an edge that can take flow, and are
 * 0 at deficits. So no excess passes a label that no node has, which bounds the labels; and the
 * merges between two rises are finitely many, as Hochbaum shows.
 */
final class Pseudoflow {
  private static final int NONE = -1;

  /** The label of nodes that can reach no deficit. */
  private static final int STUCK = Integer.MAX_VALUE;

  private static final int STEPS_BETWEEN_CHECKS = 1 << 10;

  private final Lattice lattice;
  private final Forest forest;
  private final byte[] downhill;
  private final int[] label;
  private int[] labelCount = new int[64];

  /** For each label, a stack of the roots with excess, linked by {@link #nextInBucket}. */
  private int[] bucket = new int[64];

  private final int[] nextInBucket;
  private int highest;

  private final int[] stuck;
  private int stuckCount;

  Pseudoflow(Lattice lattice, Forest forest, Potential potential) {
    this.lattice = lattice;
    this.forest = forest;
    downhill = potential.downhill;
    label = new int[lattice.size];
    nextInBucket = new int[lattice.size];
    stuck = new int[lattice.size];
  }

  /** Returns whether all excess has reached a deficit. */
  boolean maximise() {
    restartLabels();
    for (int step = 0; highest >= 0; step++) {
      if (step % STEPS_BETWEEN_CHECKS == 0) {
        Interrupts.check();
      }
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
    return stuckCount == 0;
  }

  /** Raises the nodes that the excess left by the last flow can reach. */
  void raiseStuck(Potential potential) {
    for (int index = 0; index < stuckCount; index++) {
      int node = stuck[index];
      potential.value[node] += 2;
      for (int rest = downhill[node]; rest != 0; rest &= rest - 1) {
        int below = lattice.neighbour(node, first(rest));
        if (label[below] != STUCK) {
          retire(forest.root(below));
        }
      }
    }
    potential.orientEdges();
  }

  private void restartLabels() {
    Arrays.fill(label, 0);
    Arrays.fill(labelCount, 0);
    Arrays.fill(bucket, NONE);
    labelCount[0] = lattice.size;
    highest = 0;
    stuckCount = 0;
    for (int node = lattice.size - 1; node >= 0; node--) {
      if (forest.isRoot(node) && forest.amount[node] > 0) {
        enqueue(node);
      }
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
    int end = forest.list(root, stuck, stuckCount);
    for (; stuckCount < end; stuckCount++) {
      int node = stuck[stuckCount];
      labelCount[label[node]]--;
      label[node] = STUCK;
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
      for (int rest = downhill[node]; rest != 0; rest &= rest - 1) {
        if (label[lattice.neighbour(node, first(rest))] < height) {
          count(height, raised);
          merge(root, node, first(rest));
          return;
        }
      }
      int child = firstWithLabel(node, forest.children(node), height);
      while (child == NONE) {
        label[node] = height + 1;
        raised++;
        if (node == root) {
          count(height, raised);
          enqueue(root);
          return;
        }
        int laterSiblings = -2 << opposite(forest.towardsParent(node));
        node = forest.parent(node);
        child = firstWithLabel(node, forest.children(node) & laterSiblings, height);
      }
      node = child;
    }
  }

  private int firstWithLabel(int node, int directions, int height) {
    for (int rest = directions; rest != 0; rest &= rest - 1) {
      int child = lattice.neighbour(node, first(rest));
      if (label[child] == height) {
        return child;
      }
    }
    return NONE;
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

  /** Pushes a root's excess across a downhill edge, splitting the tree where an edge runs dry. */
  private void merge(int root, int from, int direction) {
    long[] amount = forest.amount;
    long excess = amount[root];
    forest.hang(from, direction);
    int node = root;
    while (!forest.isRoot(node)) {
      int parent = forest.parent(node);
      long flow = amount[node];
      long after = flow + excess;
      amount[node] = after;
      if (flow < 0 && after >= 0) {
        forest.detach(node);
        if (after > 0) {
          enqueue(node);
        }
        excess = -flow;
      }
      node = parent;
    }
    long before = amount[node];
    amount[node] = before + excess;
    if (before <= 0 && before + excess > 0) {
      enqueue(node);
    }
  }
}
