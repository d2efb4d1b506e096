package org.dotmark.transport.cloud;

import static org.dotmark.transport.cloud.SparseAssignment.FREE;

import org.dotmark.transport.simplex.CandidateArcs;
import org.dotmark.transport.support.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * Brings an assignment close to the optimum on the candidate arcs, by the auction algorithm with a
 * falling step (Bertsekas, Annals of Operations Research 14, 1988).
 *
 * <p>Where all masses are equal, nineteen in twenty pivots move no mass. After an auction the
 * simplex method needs about one pivot for each point, in place of ten to a hundred. Nothing here
 * affects more than the speed. A round that takes too many bids is cut short, and the sources that
 * the last one leaves waiting get their targets by {@link AugmentingPaths}. On a large level a
 * round starts with {@link RegionalBidding}.
 */
final class AssignmentAuction {
  private static final int STEP_RATIO = 6;

  /** How often a round may read all arcs. Bids are no measure: a few lists can be very long. */
  private static final int PATIENCE = 50;

  /** How often the augmenting paths may read all arcs. After that the start is kept. */
  private static final int PATH_PATIENCE = 100;

  private static final int SOURCES_PER_TASK = 2048;

  private final SparseAssignment assignment;
  private final CandidateArcs arcs;

  /**
   * A bid raises a price by at most 2^this steps, since an unlisted arc may be the second best.
   * With a distance as the cost that is the rule, for many arcs along a ray are nearly as good.
   */
  private final int largestRise;

  private final CloudLevel level;
  private final WaitingSources waiting = new WaitingSources();
  private final @Nullable RegionalBidding regional;

  private AssignmentAuction(CloudLevel level, CandidateArcs arcs, CloudSolution start) {
    this.arcs = arcs;
    assignment = new SparseAssignment(arcs, start);
    largestRise = level.groundCost.power() == 2 ? 8 : 1;
    this.level = level;
    regional = RegionalBidding.suits(level) ? new RegionalBidding(level, assignment) : null;
  }

  /** Improves an assignment whose arcs are listed, until no slack is below -lastStep. */
  static CloudSolution improve(
      CloudLevel level, CandidateArcs arcs, CloudSolution start, long firstStep, long lastStep) {
    AssignmentAuction auction = new AssignmentAuction(level, arcs, start);
    long step = Math.max(firstStep, lastStep);
    auction.round(step);
    while (step > lastStep) {
      step = step < 2 * STEP_RATIO * lastStep ? lastStep : step / STEP_RATIO;
      auction.round(step);
    }
    return auction.placeStragglers() ? auction.assignment.solution(level.source.masses[0]) : start;
  }

  private void round(long step) {
    freeTheUnhappy(step);
    long mostWork = (long) PATIENCE * arcs.count();
    long work = regional == null ? 0 : regional.bid(waiting, step, step << largestRise, mostWork);
    while (waiting.size() > 0 && work < mostWork) {
      Interrupts.check();
      for (int left = waiting.size(); left > 0; left--) {
        int source = waiting.remove();
        work += arcs.first[source + 1] - arcs.first[source];
        int loser = bid(source, step);
        if (loser != FREE) {
          waiting.add(loser);
        }
      }
    }
  }

  /** Returns whether every source got a target. */
  private boolean placeStragglers() {
    if (waiting.size() == 0) {
      return true;
    }
    AugmentingPaths paths = new AugmentingPaths(assignment);
    while (waiting.size() > 0 && paths.work < (long) PATH_PATIENCE * arcs.count()) {
      paths.augment(waiting.remove());
    }
    return waiting.size() == 0;
  }

  /** Makes the sources wait that hold a target more than a step from their best arc. */
  private void freeTheUnhappy(long step) {
    boolean[] unhappy = new boolean[level.sources()];
    level.team.runRanges(
        unhappy.length,
        SOURCES_PER_TASK,
        (from, to, member) -> {
          for (int source = from; source < to; source++) {
            int held = assignment.heldArc[source];
            unhappy[source] =
                assignment.holder[arcs.target[held]] == source
                    && hasArcBelow(source, assignment.value(held) - step);
          }
        });
    for (int source = 0; source < unhappy.length; source++) {
      if (unhappy[source]) {
        assignment.holder[arcs.target[assignment.heldArc[source]]] = FREE;
        waiting.add(source);
      }
    }
  }

  private boolean hasArcBelow(int source, long value) {
    long signs = 0;
    for (int arc = arcs.first[source], end = arcs.first[source + 1]; arc < end; arc++) {
      signs |= assignment.value(arc) - value;
    }
    return signs < 0;
  }

  /**
   * Takes a source's best target, at a price that makes it a step worse than the second best, and
   * returns who held it.
   */
  private int bid(int source, long step) {
    int bestArc = arcs.first[source];
    long best = assignment.value(bestArc);
    long second = Long.MAX_VALUE / 2;
    // A long counter keeps the compiler from splitting this short loop into three.
    for (long arc = bestArc + 1L, end = arcs.first[source + 1]; arc != end; arc++) {
      // With masks, since no branch here could be predicted.
      long value = assignment.value((int) arc);
      long below = (value - best) >> 63;
      long gain = (value - best) & below;
      best += gain;
      bestArc += (int) ((arc - bestArc) & below);
      long other = value - gain - second;
      second += other & (other >> 63);
    }
    assignment.price[arcs.target[bestArc]] += Math.min(second - best, step << largestRise) + step;
    return assignment.take(source, bestArc);
  }
}
