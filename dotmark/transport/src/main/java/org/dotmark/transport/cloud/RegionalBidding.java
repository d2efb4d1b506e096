package org.dotmark.transport.cloud;

import static org.dotmark.transport.cloud.SparseAssignment.FREE;

import java.util.Arrays;
import org.dotmark.transport.simplex.CandidateArcs;
import org.dotmark.transport.support.Interrupts;
import org.dotmark.transport.support.ThreadTeam;

/**
 * Lets the waiting sources of an auction bid in regions at once.
 *
 * <p>A region is a run of targets in kd-order, and only its own task changes their prices and
 * holders. It sees the other regions' prices as they were before the turn. Those are never too
 * high, so a winner is still within a step of its best arc. A source whose best target lies
 * elsewhere moves there for the next turn.
 */
final class RegionalBidding {
  /** A region has 2^this targets. */
  private static final int SHIFT = 13;

  /** Fewer sources than this make turns too short to share. */
  private static final int FEWEST_WAITING = 32;

  /** The most bids of a region in one turn. More would leave threads idle, and old prices older. */
  private static final int BIDS_PER_TURN = 1024;

  private final CloudLevel level;
  private final SparseAssignment assignment;
  private final CandidateArcs arcs;
  private final Region[] regions;

  /** By node the present prices, and then by node those from before the turn. */
  private final long[] prices;

  RegionalBidding(CloudLevel level, SparseAssignment assignment) {
    this.level = level;
    this.assignment = assignment;
    arcs = assignment.arcs;
    prices = new long[2 * level.nodes()];
    regions = new Region[ThreadTeam.ranges(level.target.points, 1 << SHIFT)];
    Arrays.setAll(regions, Region::new);
  }

  static boolean suits(CloudLevel level) {
    return level.target.points > 1 << SHIFT;
  }

  /** Bids until few sources wait or so many arcs are read, and returns how many were read. */
  long bid(WaitingSources waiting, long step, long largestRise, long mostWork) {
    int nodes = level.nodes();
    System.arraycopy(assignment.price, 0, prices, 0, nodes);
    System.arraycopy(assignment.price, 0, prices, nodes, nodes);
    int count = waiting.size();
    distribute(waiting);
    long work = 0;
    while (count >= FEWEST_WAITING && work < mostWork) {
      Interrupts.check();
      level.team.run(regions.length, (region, member) -> regions[region].turn(step, largestRise));
      level.team.run(regions.length, (region, member) -> regions[region].publish());
      count = 0;
      for (Region region : regions) {
        count += region.waiting.size() + region.leaving.size();
        work += region.work;
      }
      for (Region region : regions) {
        distribute(region.leaving);
      }
    }
    for (Region region : regions) {
      while (region.waiting.size() > 0) {
        waiting.add(region.waiting.remove());
      }
    }
    System.arraycopy(prices, 0, assignment.price, 0, nodes);
    return work;
  }

  private void distribute(WaitingSources sources) {
    while (sources.size() > 0) {
      int source = sources.remove();
      regions[regionOf(arcs.target[assignment.heldArc[source]])].waiting.add(source);
    }
  }

  private int regionOf(int target) {
    return (target - level.sources()) >> SHIFT;
  }

  private final class Region {
    final WaitingSources waiting = new WaitingSources();
    final WaitingSources leaving = new WaitingSources();

    /** The arcs read in the last turn. */
    long work;

    private final int number;
    private final int[] raised = new int[BIDS_PER_TURN];
    private int bids;

    Region(int number) {
      this.number = number;
    }

    void turn(long step, long largestRise) {
      work = 0;
      bids = 0;
      while (waiting.size() > 0 && bids < raised.length) {
        bid(waiting.remove(), step, largestRise);
      }
    }

    void publish() {
      int nodes = level.nodes();
      for (int bid = 0; bid < bids; bid++) {
        prices[nodes + raised[bid]] = prices[raised[bid]];
      }
    }

    private void bid(int source, long step, long largestRise) {
      int nodes = level.nodes();
      int from = level.sources() + (number << SHIFT);
      int last = from + (1 << SHIFT) - 1;
      int bestArc = arcs.first[source];
      long best = Long.MAX_VALUE / 4;
      long second = best;
      work += arcs.first[source + 1] - bestArc;
      // With masks, as in the auction's own bids, since no branch here could be predicted.
      for (long arc = bestArc, end = arcs.first[source + 1]; arc != end; arc++) {
        int target = arcs.target[(int) arc];
        int foreign = ((target - from) | (last - target)) >> 31;
        long value = arcs.cost[(int) arc] + prices[target + (nodes & foreign)];
        long below = (value - best) >> 63;
        long gain = (value - best) & below;
        best += gain;
        bestArc += (int) ((arc - bestArc) & below);
        long other = value - gain - second;
        second += other & (other >> 63);
      }
      int target = arcs.target[bestArc];
      if (target < from || target > last) {
        assignment.heldArc[source] = bestArc;
        leaving.add(source);
        return;
      }
      prices[target] += Math.min(second - best, largestRise) + step;
      raised[bids++] = target;
      int loser = assignment.take(source, bestArc);
      if (loser != FREE) {
        waiting.add(loser);
      }
    }
  }
}
