package org.dotmark.transport.gridflow;

import java.util.Arrays;

/** A binary heap of whole numbers by non-negative keys, without boxing. */
final class MinHeap {
  private long[] keys = new long[64];
  private int[] items = new int[64];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  long leastKey() {
    return keys[0];
  }

  void add(long key, int item) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    int hole = size++;
    while (hole > 0 && keys[(hole - 1) >> 1] > key) {
      int parent = (hole - 1) >> 1;
      keys[hole] = keys[parent];
      items[hole] = items[parent];
      hole = parent;
    }
    keys[hole] = key;
    items[hole] = item;
  }

  /** Removes and returns an item with the least key. */
  int poll() {
    int least = items[0];
    long key = keys[--size];
    int hole = 0;
    for (int child; (child = 2 * hole + 1) < size; hole = child) {
      // A missing right child is the entry that is being placed, which ends the walk if it wins.
      child += (int) ((keys[child + 1] - keys[child]) >>> 63);
      if (keys[child] >= key) {
        break;
      }
      keys[hole] = keys[child];
      items[hole] = items[child];
    }
    keys[hole] = key;
    items[hole] = items[size];
    return least;
  }
}
