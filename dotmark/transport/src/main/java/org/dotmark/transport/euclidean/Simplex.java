package org.dotmark.transport.euclidean;

import org.dotmark.transport.support.Interrupts;

/**
 * The network simplex method on the candidate arcs. A sweep takes the most negative arc of each
 * group of neighbouring sources. The last pivots gather along a few rays, so a group that has had
 * no such arc sits out ever more sweeps.
 */
final class Simplex {
  private static final int GROUP = 4;
  private static final int LONGEST_REST = 15;

  private final Basis basis;
  private final Arcs arcs;
  private final int sources;
  private final long tolerance;
  private long pivots;

  private Simplex(Basis basis, Arcs arcs, long tolerance) {
    this.basis = basis;
    this.arcs = arcs;
    this.tolerance = tolerance;
    sources = arcs.first.length - 1;
  }

  /** Pivots until no slack is below -tolerance, and returns the number of pivots. */
  static long run(Basis basis, Arcs arcs, long tolerance) {
    return new Simplex(basis, arcs, tolerance).run();
  }

  private long run() {
    // By group: it is looked at when the sweep's number has none of these bits.
    int[] rest = new int[(sources + GROUP - 1) / GROUP];
    for (int sweep = 0; ; ) {
      if (sweep(rest, sweep)) {
        sweep++;
      } else if ((sweep & LONGEST_REST) == 0) {
        return pivots;
      } else {
        sweep = 0;
      }
    }
  }

  /** Returns whether it made a pivot. */
  private boolean sweep(int[] rest, int sweep) {
    long before = pivots;
    for (int group = 0; group < rest.length; group++) {
      if ((sweep & rest[group]) == 0) {
        rest[group] = pivotIn(group) ? 0 : (2 * rest[group] + 1) & LONGEST_REST;
      }
    }
    return pivots > before;
  }

  private boolean pivotIn(int group) {
    long least = -tolerance;
    int bestSource = Level.NO_NODE;
    int bestTarget = Level.NO_NODE;
    for (int source = group * GROUP; source < Math.min(sources, (group + 1) * GROUP); source++) {
      long height = basis.height(source);
      for (int arc = arcs.first[source], end = arcs.first[source + 1]; arc < end; arc++) {
        long slack = arcs.cost[arc] - height + basis.height(arcs.target[arc]);
        if (slack < least) {
          least = slack;
          bestSource = source;
          bestTarget = arcs.target[arc];
        }
      }
    }
    if (bestSource == Level.NO_NODE) {
      return false;
    }
    Interrupts.check();
    basis.pivot(bestSource, bestTarget, least);
    pivots++;
    return true;
  }
}
