package org.dotmark.basis;

/** The arc with the least reduced cost seen so far in a search for an entering arc. */
public final class Candidate {
  int source;
  int target;

  /** Negative once an arc is found, and 0 before. */
  long reducedCost;

  Candidate() {}

  /** Returns whether an arc with a negative reduced cost has been seen. */
  public boolean found() {
    return reducedCost < 0;
  }

  void offer(int source, int target, long reducedCost) {
    if (reducedCost < this.reducedCost) {
      this.source = source;
      this.target = target;
      this.reducedCost = reducedCost;
    }
  }
}
