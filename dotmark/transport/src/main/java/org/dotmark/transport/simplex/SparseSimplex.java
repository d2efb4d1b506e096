package org.dotmark.transport.simplex;

import org.dotmark.transport.support.Interrupts;

/**
 * The network simplex method on the candidate arcs. A sweep pivots on each source's most negative
 * arc. The last pivots gather along a few rays and take thousands of sweeps. So a source without
 * such an arc sits out ever more sweeps, until the cycle of a pivot wakes it.
 */
public final class SparseSimplex {
  /** One less than the number of sweeps from a full one to the next, which is a power of two. */
  private static final int LONGEST_REST = 127;

  private static final int STRETCH = 256;

  private final TreeBasis basis;
  private final CandidateArcs arcs;
  private final long tolerance;

  /** By source: it takes part in the sweeps whose number has none of these bits. */
  private final byte[] rest;

  private int sweep;
  private boolean done;
  private long pivots;
  private long priced;

  SparseSimplex(TreeBasis basis, CandidateArcs arcs, long tolerance) {
    this.basis = basis;
    this.arcs = arcs;
    this.tolerance = tolerance;
    rest = new byte[arcs.first.length - 1];
  }

  /** Pivots until no slack is below -tolerance, and returns the number of pivots. */
  public static long run(TreeBasis basis, CandidateArcs arcs, long tolerance) {
    SparseSimplex simplex = new SparseSimplex(basis, arcs, tolerance);
    simplex.pivotUntil(Long.MAX_VALUE);
    return simplex.pivots;
  }

  /** Pivots until it has computed so many slacks for each arc, and returns the number of pivots. */
  public static long runWithin(TreeBasis basis, CandidateArcs arcs, int effort) {
    SparseSimplex simplex = new SparseSimplex(basis, arcs, 0);
    simplex.pivotWithin(effort);
    return simplex.pivots;
  }

  /**
   * Pivots on, until it has computed so many more slacks for each arc. The first call looks at all
   * arcs. Returns whether no slack is below -tolerance.
   */
  boolean pivotWithin(int effort) {
    pivotUntil(priced + (long) effort * arcs.count());
    return done;
  }

  long pivots() {
    return pivots;
  }

  private void pivotUntil(long mostPriced) {
    while (!done && priced <= mostPriced) {
      if (sweep(sweep)) {
        sweep = (sweep + 1) & LONGEST_REST;
      } else if (sweep == 0) {
        done = true;
      } else {
        // Skip to the next sweep that more sources take part in.
        sweep = (sweep + Integer.lowestOneBit(sweep)) & LONGEST_REST;
      }
    }
  }

  /** Returns whether it made a pivot. Number 0 is a full sweep. */
  private boolean sweep(int number) {
    long before = pivots;
    for (int source = 0; source < rest.length; source++) {
      if ((number & rest[source]) == 0) {
        rest[source] = (byte) (pivotAt(source) ? 0 : (2 * rest[source] + 1) & LONGEST_REST);
      }
    }
    return pivots > before;
  }

  /** Pivots once in each stretch of a source's arcs, so that a long list is not read for each. */
  private boolean pivotAt(int source) {
    boolean pivoted = false;
    for (int arc = arcs.first[source], end = arcs.first[source + 1]; arc < end; arc += STRETCH) {
      pivoted |= pivotAmong(source, arc, Math.min(end, arc + STRETCH));
    }
    return pivoted;
  }

  private boolean pivotAmong(int source, int first, int end) {
    priced += end - first;
    long height = basis.height(source);
    long least = -tolerance;
    int best = BipartiteNetwork.NO_NODE;
    for (int arc = first; arc < end; arc++) {
      long slack = arcs.cost[arc] - height + basis.height(arcs.target[arc]);
      if (slack < least) {
        least = slack;
        best = arcs.target[arc];
      }
    }
    if (best == BipartiteNetwork.NO_NODE) {
      return false;
    }
    Interrupts.check();
    basis.pivot(source, best, least);
    basis.forSomeSourcesOfLastCycle(woken -> rest[woken] = 0);
    pivots++;
    return true;
  }
}
