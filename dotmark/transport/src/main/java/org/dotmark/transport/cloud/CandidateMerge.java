package org.dotmark.transport.cloud;

import java.util.function.IntToDoubleFunction;
import org.dotmark.model.Plan;
import org.dotmark.transport.simplex.CandidateArcs;
import org.dotmark.transport.support.ThreadTeam;
import org.jspecify.annotations.Nullable;

/**
 * Joins a plan's moves, the lists of both sides and the arcs that are kept from the last pass into
 * candidates, each pair once. Each task does so for a range of sources.
 */
final class CandidateMerge {
  private static final int SOURCES_PER_TASK = 1024;

  /** The last pass's candidates, its result, and the largest slack at which each node keeps one. */
  record KeptArcs(CandidateArcs arcs, CloudSolution state, IntToDoubleFunction bound) {
    boolean keeps(int source, int arc) {
      int target = arcs.target[arc];
      double slack = (double) (arcs.cost[arc] - state.potential[source] - state.potential[target]);
      return slack <= bound.applyAsDouble(source) || slack <= bound.applyAsDouble(target);
    }
  }

  private final CloudLevel level;
  private final PartnerLists own;
  private final @Nullable KeptArcs kept;

  /** The targets of each source's moves, and those that list it, from its entry to the next. */
  private final int[] firstOffer;

  private final int[] offers;

  /** Takes the sources' lists, and the targets' if this pass has made them. */
  CandidateMerge(
      CloudLevel level,
      Plan plan,
      PartnerLists own,
      @Nullable PartnerLists others,
      @Nullable KeptArcs kept) {
    this.level = level;
    this.own = own;
    this.kept = kept;
    int sources = level.sources();
    firstOffer = new int[sources + 1];
    for (int target = 0; others != null && target < others.count.length; target++) {
      for (int rank = 0; rank < others.count[target]; rank++) {
        firstOffer[others.partner(target, rank)]++;
      }
    }
    for (int move = 0; move < plan.size(); move++) {
      firstOffer[plan.source(move)]++;
    }
    for (int source = 0; source < sources; source++) {
      firstOffer[source + 1] += firstOffer[source];
    }
    offers = new int[firstOffer[sources]];
    for (int target = 0; others != null && target < others.count.length; target++) {
      for (int rank = 0; rank < others.count[target]; rank++) {
        offers[--firstOffer[others.partner(target, rank)]] = sources + target;
      }
    }
    for (int move = 0; move < plan.size(); move++) {
      offers[--firstOffer[plan.source(move)]] = plan.target(move);
    }
  }

  CandidateArcs candidates() {
    int sources = level.sources();
    int[] first = new int[sources + 1];
    int[][] ranges = new int[ThreadTeam.ranges(sources, SOURCES_PER_TASK)][];
    level.team.runRanges(
        sources,
        SOURCES_PER_TASK,
        (from, to, member) -> ranges[from / SOURCES_PER_TASK] = merge(from, to, first));
    for (int source = 0; source < sources; source++) {
      first[source + 1] += first[source];
    }
    int[] target = new int[first[sources]];
    long[] cost = new long[target.length];
    level.team.runRanges(
        sources,
        SOURCES_PER_TASK,
        (from, to, member) -> {
          System.arraycopy(
              ranges[from / SOURCES_PER_TASK], 0, target, first[from], first[to] - first[from]);
          for (int source = from; source < to; source++) {
            for (int arc = first[source]; arc < first[source + 1]; arc++) {
              cost[arc] = level.pointCost(source, target[arc] - sources);
            }
          }
        });
    return new CandidateArcs(first, target, cost);
  }

  /** Returns the targets of a range of sources, and notes each one's number in the next's entry. */
  private int[] merge(int from, int to, int[] counts) {
    int total = 0;
    int longest = 1;
    for (int source = from; source < to; source++) {
      int most = own.count[source] + firstOffer[source + 1] - firstOffer[source];
      most += kept == null ? 0 : kept.arcs.first[source + 1] - kept.arcs.first[source];
      total += most;
      longest = Math.max(longest, most);
    }
    DistinctRuns runs = new DistinctRuns(total, longest);
    for (int source = from; source < to; source++) {
      for (int offer = firstOffer[source]; offer < firstOffer[source + 1]; offer++) {
        runs.add(offers[offer]);
      }
      if (kept != null) {
        for (int arc = kept.arcs.first[source]; arc < kept.arcs.first[source + 1]; arc++) {
          if (kept.keeps(source, arc)) {
            runs.add(kept.arcs.target[arc]);
          }
        }
      }
      for (int rank = own.count[source] - 1; rank >= 0; rank--) {
        runs.add(level.sources() + own.partner(source, rank));
      }
      counts[source + 1] = runs.endRun();
    }
    return runs.values;
  }

  /** Runs of numbers, of which none comes twice in one run. */
  private static final class DistinctRuns {
    private static final int LEAST_SLOTS = 1024;

    final int[] values;

    /** A hash table of indices into the values, plus 1. Those of earlier runs count as empty. */
    private final int[] slots;

    private int runStart;
    private int size;

    DistinctRuns(int total, int longest) {
      values = new int[total];
      slots = new int[Math.max(LEAST_SLOTS, 4 * Integer.highestOneBit(longest))];
    }

    void add(int value) {
      int mask = slots.length - 1;
      int slot = (value * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
      for (; slots[slot] > runStart; slot = (slot + 1) & mask) {
        if (values[slots[slot] - 1] == value) {
          return;
        }
      }
      values[size++] = value;
      slots[slot] = size;
    }

    /** Returns the length of the run. */
    int endRun() {
      int length = size - runStart;
      runStart = size;
      return length;
    }
  }
}
