package org.dotmark.transport.multiscale;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * The distances of trees from those with excess, up to a cap. They are small, so Dial's buckets
 * serve as the queue. The search ends at the last tree with a deficit.
 */
final class TreeDistances {
  private static final int NONE = -1;

  /** By root: the shortest path found so far. */
  private final int[] distance;

  private final BitSet hasDeficit = new BitSet();

  /** For each distance, a stack of entries in {@link #queue}. */
  private int[] bucket = new int[0];

  /** Pairs of a root and the entry below it. */
  private int[] queue = new int[64];

  private int queued;
  private int longest;

  TreeDistances(int nodes) {
    distance = new int[nodes];
  }

  void clear(int cap) {
    bucket = new int[cap + 1];
    Arrays.fill(bucket, NONE);
    hasDeficit.clear();
    queued = 0;
    longest = cap + 1;
  }

  void addTree(int root, long excess) {
    distance[root] = longest;
    if (excess > 0) {
      offer(root, 0);
    } else if (excess < 0) {
      hasDeficit.set(root);
    }
  }

  /**
   * Has each tree scanned, nearest first, and returns whether every deficit was within the cap. A
   * scan {@linkplain #offer offers} the paths through the tree's arcs.
   */
  boolean search(IntConsumer scan) {
    int waiting = hasDeficit.cardinality();
    for (int length = 0; length < bucket.length; length++) {
      while (bucket[length] != NONE) {
        int tree = queue[bucket[length]];
        bucket[length] = queue[bucket[length] + 1];
        if (distance[tree] == length) {
          if (hasDeficit.get(tree) && --waiting == 0) {
            longest = length;
            return true;
          }
          scan.accept(tree);
        }
      }
    }
    return false;
  }

  void offer(int tree, int length) {
    if (length < distance[tree]) {
      distance[tree] = length;
      if (queued == queue.length) {
        queue = Arrays.copyOf(queue, 2 * queued);
      }
      queue[queued] = tree;
      queue[queued + 1] = bucket[length];
      bucket[length] = queued;
      queued += 2;
    }
  }

  int of(int tree) {
    return distance[tree];
  }

  /** Returns how far a tree moves after the search. None goes beyond the last deficit. */
  int step(int tree) {
    return Math.min(longest, distance[tree]);
  }
}
