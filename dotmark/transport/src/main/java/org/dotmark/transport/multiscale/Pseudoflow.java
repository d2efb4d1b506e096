package org.dotmark.transport.multiscale;

import java.util.Arrays;
import org.dotmark.transport.support.Interrupts;

/**
 * Moves as much excess to deficits as the tight arcs allow, by the highest-label pseudoflow
 * algorithm (Hochbaum, Operations Research 56, 2008). Tight arcs have no capacity, so flow is
 * needed on a forest only, and that forest carries over from one update of the potentials to the
 * next.
 *
 * <p>A tree with excess looks for a tight arc to a lower label, hangs itself there and pushes its
 * excess to the new root. Parts that find no such arc raise their label. No excess passes a gap in
 * the {@link PseudoflowLabels}, which bounds them; and the merges between two rises are finitely
 * many, as Hochbaum shows.
 *
 * <p>Equal masses break the forest into many balanced trees, among which an excess would wander
 * blindly. Then the labels are measured afresh from time to time.
 *
 * <p>The parts that have labels are single nodes in {@link NodeFlow}, and patches of them in {@link
 * PatchFlow}. The flow itself is always kept by node.
 */
abstract class Pseudoflow {
  static final int NONE = -1;

  /** Labels are measured if there is a balanced tree for so many parts. */
  private static final int PARTS_PER_TIE = 64;

  /** The work between two measurements, in rises for each part. */
  private static final int PATIENCE = 4;

  /** The work of a push that leaves a balanced tree behind, in rises. */
  private static final int WORK_OF_TIE = 4;

  final int pixels;
  final FlowForest forest;
  final int[] label;
  private final PseudoflowLabels labels;

  /** For each label, a stack of the root nodes with excess, linked by {@link #nextInBucket}. */
  private int[] bucket = new int[64];

  private final int[] nextInBucket;
  private int highest;

  /** How many parts have risen in this flow. */
  long rises;

  /** How many pushes have left a balanced tree behind since the buckets were filled. */
  private long ties;

  Pseudoflow(MultiscaleLevel level, FlowForest forest, PseudoflowLabels labels) {
    this.forest = forest;
    this.labels = labels;
    pixels = level.pixels;
    label = labels.of;
    nextInBucket = new int[level.nodes];
  }

  abstract int partOf(int node);

  /**
   * Walks the parts that have the root's label, depth first, and raises each that it leaves behind.
   * Returns the first with a tight arc to a lower label and notes that arc, or returns {@link
   * #NONE} after it has raised the root too.
   *
   * <p>Each subclass has its own copy of this loop. Most of the time goes here, and a shared one
   * would be compiled for both.
   */
  abstract int search(int root);

  /** Hangs a part's tree on another, by the arc that was noted. */
  abstract void hang(int part);

  /** Notes that an arc has left the forest. */
  abstract void cut(int child, int parent);

  /**
   * Enqueues the roots with excess that are not stuck, and returns the number of balanced trees.
   */
  abstract int enqueueExcesses();

  abstract void measureLabels();

  abstract boolean givesUp();

  /** Works until every tree with excess is stuck, or returns false after it has given up. */
  final boolean run(int partCount) {
    rises = 0;
    boolean tiesHaveShown = areMany(refillBuckets(), partCount);
    long patience = (long) PATIENCE * partCount;
    long risesAtMeasure = -patience;
    while (highest >= 0 && !givesUp()) {
      int root = bucket[highest];
      if (root == NONE) {
        Interrupts.check();
        highest--;
      } else if (WORK_OF_TIE * ties + (tiesHaveShown ? rises - risesAtMeasure : 0) >= patience) {
        measureLabels();
        refillBuckets();
        tiesHaveShown = true;
        risesAtMeasure = rises;
      } else {
        bucket[highest] = nextInBucket[root];
        if (labels.hasGapBelow(highest)) {
          labels.retire(partOf(root));
        } else {
          mergeOrRaise(root);
        }
      }
    }
    return !givesUp();
  }

  static boolean areMany(int balancedTrees, int partCount) {
    return balancedTrees > partCount / PARTS_PER_TIE;
  }

  private int refillBuckets() {
    Arrays.fill(bucket, NONE);
    highest = 0;
    ties = 0;
    return enqueueExcesses();
  }

  final void enqueue(int root) {
    int height = label[partOf(root)];
    if (height >= bucket.length) {
      int before = bucket.length;
      bucket = Arrays.copyOf(bucket, 2 * height);
      Arrays.fill(bucket, before, bucket.length, NONE);
    }
    nextInBucket[root] = bucket[height];
    bucket[height] = root;
    highest = Math.max(highest, height);
  }

  private void mergeOrRaise(int root) {
    int part = search(partOf(root));
    if (part == NONE) {
      enqueue(root);
    } else {
      long excess = forest.amount[root];
      hang(part);
      push(root, excess);
    }
  }

  final void countRises(int height, int risen) {
    labels.countRises(height, risen);
    rises += risen;
  }

  /** Pushes an excess from a former root to the new one, splitting where an arc runs dry. */
  private void push(int start, long whole) {
    long[] amount = forest.amount;
    long excess = whole;
    int node = start;
    for (int parent; (parent = forest.parent(node)) != forest.none; node = parent) {
      long flow = amount[node];
      if (node < pixels) {
        amount[node] = flow + excess;
      } else if (flow > excess) {
        amount[node] = flow - excess;
      } else {
        forest.detach(node);
        cut(node, parent);
        amount[node] = excess - flow;
        if (excess > flow) {
          enqueue(node);
        } else {
          ties++;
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
