package org.dotmark.transport.cloud;

import java.util.Arrays;
import org.dotmark.transport.simplex.CandidateArcs;
import org.dotmark.transport.simplex.SparseSimplex;
import org.dotmark.transport.simplex.TreeBasis;
import org.dotmark.transport.support.Interrupts;
import org.dotmark.transport.support.ThreadTeam;

/**
 * The network simplex method for a large tree that is nearly optimal, where looking for negative
 * arcs takes longer than pivoting. In each sweep all threads look, and each source offers its most
 * negative arc. Then one thread pivots on the offers that still hold, from the most negative up.
 *
 * <p>As in {@link SparseSimplex}, a source without an offer sits out ever more sweeps, until the
 * cycle of a pivot wakes it.
 */
final class SharedPricingSimplex {
  private static final int LEAST_SOURCES = 4096;
  private static final int SOURCES_PER_TASK = 1024;

  /** Once in so many sweeps all sources take part. It is a power of two. */
  private static final int PERIOD = 128;

  /** A source makes an offer for each stretch of so many arcs, as it may need that many pivots. */
  private static final int STRETCH = 256;

  private static final int NONE = -1;

  private final TreeBasis basis;
  private final CandidateArcs arcs;
  private final ThreadTeam team;

  /** By source: it takes part in the sweeps whose number has none of these bits. */
  private final byte[] rest;

  // By offer. Each task fills a part of its own, from firstOffer on.
  private final int[] offerSource;
  private final int[] offerArc;

  /** An offer in the low half, and in the high half a number that rises with its slack. */
  private final long[] keys;

  /** By task. */
  private final int[] offerCount;

  private long pivots;

  private SharedPricingSimplex(TreeBasis basis, CandidateArcs arcs, ThreadTeam team) {
    this.basis = basis;
    this.arcs = arcs;
    this.team = team;
    rest = new byte[arcs.first.length - 1];
    keys = new long[firstOffer(rest.length)];
    offerSource = new int[keys.length];
    offerArc = new int[keys.length];
    offerCount = new int[ThreadTeam.ranges(rest.length, SOURCES_PER_TASK)];
  }

  static boolean suits(CloudLevel level) {
    return level.sources() >= LEAST_SOURCES;
  }

  /** Pivots until no slack is negative, and returns the number of pivots. */
  static long run(TreeBasis basis, CandidateArcs arcs, ThreadTeam team) {
    SharedPricingSimplex simplex = new SharedPricingSimplex(basis, arcs, team);
    int number = 0;
    for (boolean pivoted; (pivoted = simplex.sweep(number)) || number != 0; ) {
      // After an idle sweep comes the next one that more sources take part in.
      number = (number + (pivoted ? 1 : Integer.lowestOneBit(number))) % PERIOD;
    }
    return simplex.pivots;
  }

  /** Returns whether there was an offer. The first one always holds. */
  private boolean sweep(int number) {
    team.runRanges(rest.length, SOURCES_PER_TASK, (from, to, member) -> offer(number, from, to));
    int count = 0;
    for (int task = 0; task < offerCount.length; task++) {
      System.arraycopy(keys, firstOffer(task * SOURCES_PER_TASK), keys, count, offerCount[task]);
      count += offerCount[task];
    }
    Arrays.sort(keys, 0, count);
    for (int place = 0; place < count; place++) {
      int offer = (int) keys[place];
      if (slack(offerSource[offer], offerArc[offer]) < 0) {
        pivotNear(offerSource[offer], offerArc[offer]);
      }
    }
    return count > 0;
  }

  private void offer(int number, int from, int to) {
    int offer = firstOffer(from);
    for (int source = from; source < to; source++) {
      if ((number & rest[source]) != 0) {
        continue;
      }
      int before = offer;
      for (int first = arcs.first[source]; first < arcs.first[source + 1]; first += STRETCH) {
        int arc = mostNegative(source, first);
        if (arc != NONE) {
          offerSource[offer] = source;
          offerArc[offer] = arc;
          keys[offer] = (long) -Float.floatToRawIntBits((float) -slack(source, arc)) << 32 | offer;
          offer++;
        }
      }
      rest[source] = (byte) (offer > before ? 0 : (2 * rest[source] + 1) % PERIOD);
    }
    offerCount[from / SOURCES_PER_TASK] = offer - firstOffer(from);
  }

  /** Earlier pivots may have made another arc of the stretch more negative than the offer. */
  private void pivotNear(int source, int offered) {
    Interrupts.check();
    int arc = mostNegative(source, offered - (offered - arcs.first[source]) % STRETCH);
    basis.pivot(source, arcs.target[arc], slack(source, arc));
    basis.forSomeSourcesOfLastCycle(woken -> rest[woken] = 0);
    pivots++;
  }

  /** Returns the most negative arc in the stretch that starts at an arc, or {@link #NONE}. */
  private int mostNegative(int source, int first) {
    long least = basis.height(source);
    int best = NONE;
    for (int arc = first, end = Math.min(first + STRETCH, arcs.first[source + 1]);
        arc < end;
        arc++) {
      long reached = arcs.cost[arc] + basis.height(arcs.target[arc]);
      if (reached < least) {
        least = reached;
        best = arc;
      }
    }
    return best;
  }

  private long slack(int source, int arc) {
    return arcs.cost[arc] - basis.height(source) + basis.height(arcs.target[arc]);
  }

  /** Returns at least the number of stretches that the sources before one have. */
  private int firstOffer(int source) {
    return source + arcs.first[source] / STRETCH;
  }
}
