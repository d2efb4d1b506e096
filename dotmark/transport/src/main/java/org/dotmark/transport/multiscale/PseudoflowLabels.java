package org.dotmark.transport.multiscale;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * The labels of {@link Pseudoflow}. They never fall from a root to its leaves, fall by at most 1
 * along an arc that can take flow, and are 0 at the roots with a deficit. So no excess passes a
 * label that no node has.
 */
class PseudoflowLabels {
  /** The label of nodes that can reach no deficit. */
  static final int STUCK = Integer.MAX_VALUE;

  /** The label of a patch that has ended. It is below all others, so a search notices it. */
  static final int ENDED = -1;

  private final LinkedForest forest;

  final int[] of;

  /** How many nodes have each label. */
  int[] count = new int[64];

  final int[] queue;
  private int[] before = new int[0];

  PseudoflowLabels(LinkedForest forest) {
    this.forest = forest;
    of = new int[forest.none];
    queue = new int[forest.none + 1];
  }

  /** Gives each of the first nodes the label 0, 1 or {@link #ENDED}, and counts no others. */
  void reset(int nodes, IntUnaryOperator label) {
    int ones = 0;
    int ended = 0;
    for (int node = 0; node < nodes; node++) {
      int own = label.applyAsInt(node);
      of[node] = own;
      ones += (own + 1) >> 1;
      ended += own >>> 31;
    }
    Arrays.fill(count, 0);
    count[0] = nodes - ones - ended;
    count[1] = ones;
  }

  boolean hasGapBelow(int label) {
    return label > 0 && count[label - 1] == 0;
  }

  /** Notes that so many nodes have gone from a label to the next. */
  void countRises(int label, int risen) {
    makeRoomFor(label + 1);
    count[label] -= risen;
    count[label + 1] += risen;
  }

  /** Marks a whole tree as stuck. */
  void retire(int root) {
    int end = forest.listTree(root, queue, 0);
    for (int at = 0; at < end; at++) {
      count[of[queue[at]]]--;
      of[queue[at]] = STUCK;
    }
  }

  /**
   * Raises each label to the least number of arcs between trees on a way to a deficit. The larger
   * of two valid labels is valid.
   *
   * @param firstHead the first node that arcs lead to
   * @param firstInto for that node and each later one, where the tails of its tight arcs begin
   */
  final void measure(
      int nodes, IntPredicate isDeficitRoot, int firstHead, int[] firstInto, int[] tail) {
    if (before.length < nodes) {
      before = new int[of.length];
    }
    System.arraycopy(of, 0, before, 0, nodes);
    Arrays.fill(of, 0, nodes, STUCK);
    int size = 0;
    for (int node = 0; node < nodes; node++) {
      if (isDeficitRoot.test(node)) {
        size = labelTree(node, 0, size);
      }
    }
    for (int done = 0; done < size; done++) {
      int label = of[queue[done]];
      int head = queue[done] - firstHead;
      if (head >= 0) {
        for (int arc = firstInto[head]; arc < firstInto[head + 1]; arc++) {
          if (of[tail[arc]] == STUCK) {
            size = labelTree(forest.root(tail[arc]), label + 1, size);
          }
        }
      }
    }
    Arrays.fill(count, 0);
    for (int node = 0; node < nodes; node++) {
      of[node] = before[node] == ENDED ? ENDED : Math.max(of[node], before[node]);
      if (of[node] != STUCK && of[node] != ENDED) {
        makeRoomFor(of[node]);
        count[of[node]]++;
      }
    }
  }

  /** Queues a tree's nodes with a label, and returns the size of the queue. */
  final int labelTree(int root, int label, int queued) {
    int end = forest.listTree(root, queue, queued);
    for (int at = queued; at < end; at++) {
      of[queue[at]] = label;
    }
    return end;
  }

  private void makeRoomFor(int label) {
    if (label >= count.length) {
      count = Arrays.copyOf(count, 2 * label);
    }
  }
}
