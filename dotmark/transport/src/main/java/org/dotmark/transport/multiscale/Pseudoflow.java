package org.dotmark.transport.multiscale;

import static org.dotmark.transport.multiscale.Labels.STUCK;

import java.util.Arrays;
import org.dotmark.transport.support.Interrupts;

/**
 * Moves as much excess to deficits as the tight arcs allow, by the highest-label pseudoflow
 * algorithm (Hochbaum, Operations Research 56, 2008). Tight arcs have no capacity, so flow is
 * needed on a forest only, and that forest carries over from one update of the potentials to the
 * next.
 *
 * <p>A tree with excess looks for a tight arc to a node with a lower label, hangs itself there and
 * pushes its excess to the new root. Nodes that find no such arc raise their label. No excess
 * passes a gap in the {@link Labels}, which bounds them; and the merges between two rises are
 * finitely many, as Hochbaum shows.
 *
 * <p>Equal masses break the forest into many balanced trees, among which an excess would wander
 * blindly. Then the labels are measured afresh from time to time.
 */
final class Pseudoflow {
  private static final int NONE = -1;

  /** Labels are measured if there is a balanced tree for so many nodes. */
  private static final int NODES_PER_TIE = 64;

  /** The work between two measurements, in rises for each node. */
  private static final int PATIENCE = 4;

  /** The work of a push that leaves a balanced tree behind, in rises. */
  private static final int WORK_OF_TIE = 4;

  /** A source with more arcs resumes its search where the last one ended. */
  private static final int FEW_ARCS = 16;

  private final Level level;
  private final int pixels;
  private final Forest forest;
  private final TightArcs tight;
  private final Labels labels;
  private final int[] label;

  /** For each source, the arc that last led to a lower label. */
  private final int[] currentArc;

  /** For each label, a stack of the roots with excess, linked by {@link #nextInBucket}. */
  private int[] bucket = new int[64];

  private final int[] nextInBucket;
  private int highest;
  private boolean tied;
  private long work;

  Pseudoflow(Level level, Forest forest, TightArcs tight, Labels labels) {
    this.level = level;
    this.forest = forest;
    this.tight = tight;
    this.labels = labels;
    pixels = level.pixels;
    label = labels.of;
    currentArc = new int[pixels];
    nextInBucket = new int[level.nodes];
  }

  /** Finds a maximum flow, after which every tree with excess is stuck. */
  void maximise() {
    labels.clear();
    System.arraycopy(tight.first, 0, currentArc, 0, pixels);
    long patience = (long) PATIENCE * level.nodes;
    tied = enqueueExcesses() > level.nodes / NODES_PER_TIE;
    work = tied ? patience : 0;
    while (highest >= 0) {
      int root = bucket[highest];
      if (root == NONE) {
        Interrupts.check();
        highest--;
      } else if (work >= patience) {
        labels.measure();
        enqueueExcesses();
        tied = true;
        work = 0;
      } else {
        bucket[highest] = nextInBucket[root];
        if (labels.hasGapBelow(highest)) {
          labels.retire(root);
        } else {
          process(root);
        }
      }
    }
  }

  /** Fills the buckets anew, and returns the number of balanced trees. */
  private int enqueueExcesses() {
    Arrays.fill(bucket, NONE);
    highest = 0;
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
    return balanced;
  }

  private void enqueue(int root) {
    int height = label[root];
    if (height >= bucket.length) {
      int before = bucket.length;
      bucket = Arrays.copyOf(bucket, 2 * height);
      Arrays.fill(bucket, before, bucket.length, NONE);
    }
    nextInBucket[root] = bucket[height];
    bucket[height] = root;
    highest = Math.max(highest, height);
  }

  /**
   * Walks the nodes that have the root's label, depth first, until one can merge. Each node that
   * the walk leaves behind gets the next label.
   */
  private void process(int root) {
    int height = label[root];
    int node = root;
    int risen = 0;
    while (true) {
      int target = node < pixels && height > 0 ? lowerTarget(node, height) : NONE;
      if (target != NONE) {
        count(height, risen);
        merge(root, node, target);
        return;
      }
      int child = firstWithLabel(forest.firstChild(node), height);
      while (child == forest.none) {
        label[node] = height + 1;
        risen++;
        if (node == root) {
          count(height, risen);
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
    int[] target = tight.target;
    int start = tight.first[source];
    int end = tight.first[source + 1];
    if (end - start > FEW_ARCS) {
      for (int arc = currentArc[source]; arc < end; arc++) {
        if (label[target[arc]] < height) {
          currentArc[source] = arc;
          return target[arc];
        }
      }
      end = currentArc[source];
    }
    for (int arc = start; arc < end; arc++) {
      if (label[target[arc]] < height) {
        currentArc[source] = arc;
        return target[arc];
      }
    }
    return NONE;
  }

  private int firstWithLabel(int firstSibling, int height) {
    int node = firstSibling;
    while (node != forest.none && label[node] != height) {
      node = forest.nextSibling(node);
    }
    return node;
  }

  private void count(int height, int risen) {
    labels.countRises(height, risen);
    work += tied ? risen : 0;
  }

  /** Pushes a root's excess across a tight arc, splitting the tree where an arc runs dry. */
  private void merge(int root, int source, int target) {
    long[] amount = forest.amount;
    long excess = amount[root];
    forest.hang(source, target);
    int node = root;
    for (int parent; (parent = forest.parent(node)) != forest.none; node = parent) {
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
        } else {
          work += WORK_OF_TIE;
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
