package org.dotmark.transport.cloud;

import java.util.Arrays;

/** A queue of an auction's sources without a target. */
final class WaitingSources {
  /** A ring, whose length is a power of two. */
  private int[] sources = new int[64];

  private int head;
  private int size;

  int size() {
    return size;
  }

  void add(int source) {
    if (size == sources.length) {
      // The part of the ring before the head goes after the old end.
      sources = Arrays.copyOf(sources, 2 * size);
      System.arraycopy(sources, 0, sources, size, head);
    }
    sources[(head + size++) & (sources.length - 1)] = source;
  }

  /** Removes the source that has waited longest. */
  int remove() {
    int source = sources[head];
    head = (head + 1) & (sources.length - 1);
    size--;
    return source;
  }
}
