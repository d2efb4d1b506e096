package org.dotmark.transport.multiscale;

import java.util.Arrays;

/** A growing list of the heads of arcs, with their slacks if those are wanted. */
final class ArcBuffer {
  private final boolean withSlacks;
  int[] head;
  short[] slack;
  int size;

  ArcBuffer(int capacity, boolean withSlacks) {
    this.withSlacks = withSlacks;
    head = new int[capacity];
    slack = new short[withSlacks ? capacity : 0];
  }

  ArcBuffer emptyLike() {
    return new ArcBuffer(0, withSlacks);
  }

  /**
   * Returns an empty buffer with this one's arrays. It is a new object of the calling thread, since
   * sizes that two threads write must not share a cache line.
   */
  ArcBuffer reused() {
    ArcBuffer empty = emptyLike();
    empty.head = head;
    empty.slack = slack;
    return empty;
  }

  void makeRoom(int more) {
    if (size + more > head.length) {
      head = Arrays.copyOf(head, size + size / 4 + more);
      slack = Arrays.copyOf(slack, withSlacks ? head.length : 0);
    }
  }

  void copyTo(ArcBuffer other, int at) {
    System.arraycopy(head, 0, other.head, at, size);
    if (withSlacks) {
      System.arraycopy(slack, 0, other.slack, at, size);
    }
  }
}
