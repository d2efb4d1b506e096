package org.dotmark.transport.cloud;

import java.util.Arrays;
import org.dotmark.model.Plan;
import org.dotmark.transport.simplex.CandidateArcs;

/**
 * Pivots in regions of a level at once, each with a tree of its own. Most pivots have short cycles,
 * and they cost less in a smaller tree.
 *
 * <p>A region is a run of sources in kd-order, with the targets that get most from them. The moves
 * between regions stay as they are, so the joined plan is feasible, but it may have cycles.
 */
final class RegionalSimplex {
  private static final int FEWEST_REGIONS = 2;
  private static final int LEAST_SOURCES = 2048;

  /** So many regions of one stage make one of the next. */
  private static final int JOINED = 8;

  private final CloudLevel level;
  private final CloudRegion[] regions;

  // By node: its region, and its number there.
  private final int[] regionOf;
  private final int[] inRegion;

  private RegionalSimplex(CloudLevel level, CloudSolution start, int count) {
    this.level = level;
    regions = new CloudRegion[count];
    regionOf = new int[level.nodes()];
    inRegion = new int[level.nodes()];
    for (int region = 0; region < count; region++) {
      Arrays.fill(regionOf, firstSource(region), firstSource(region + 1), region);
    }
    int[] mate = start.mates(level.sources(), level.target.points, 0);
    for (int target = 0; target < mate.length; target++) {
      regionOf[level.sources() + target] = regionOf[mate[target]];
    }
    int[] sizes = new int[count];
    for (int node = 0; node < level.nodes(); node++) {
      inRegion[node] = sizes[regionOf[node]]++;
    }
    int[][] nodes = new int[count][];
    Arrays.setAll(nodes, region -> new int[sizes[region]]);
    for (int node = 0; node < level.nodes(); node++) {
      nodes[regionOf[node]][inRegion[node]] = node;
    }
    Arrays.setAll(
        regions,
        region ->
            new CloudRegion(level, firstSource(region + 1) - firstSource(region), nodes[region]));
  }

  static boolean suits(CloudLevel level) {
    return level.sources() >= FEWEST_REGIONS * LEAST_SOURCES;
  }

  /** Improves a start in small regions and then in ever larger ones, and counts the pivots. */
  static CloudSolution improve(CloudLevel level, CandidateArcs arcs, CloudSolution start) {
    int count = FEWEST_REGIONS;
    while (level.sources() / (count * JOINED) >= LEAST_SOURCES) {
      count *= JOINED;
    }
    CloudSolution state = start.counted(0, 0);
    for (; count >= FEWEST_REGIONS; count /= JOINED) {
      state = new RegionalSimplex(level, state, count).stage(arcs, state);
    }
    return state;
  }

  private CloudSolution stage(CandidateArcs arcs, CloudSolution start) {
    Plan crossing = new Plan();
    for (int move = 0; move < start.plan.size(); move++) {
      int source = start.plan.source(move);
      int target = start.plan.target(move);
      if (regionOf[source] == regionOf[target]) {
        regions[regionOf[source]].addMove(
            inRegion[source], inRegion[target], start.plan.mass(move));
      } else {
        crossing.add(source, target, start.plan.mass(move));
      }
    }
    long[] potential = start.potential.clone();
    level.team.run(
        regions.length,
        (region, member) -> regions[region].improve(within(region, arcs), potential));
    Plan plan = new Plan(level.nodes());
    long pivots = start.pivots;
    for (CloudRegion region : regions) {
      region.addMovesTo(plan);
      pivots += region.pivots;
    }
    // These come last, so that the regions' trees are planted whole.
    for (int move = 0; move < crossing.size(); move++) {
      plan.add(crossing.source(move), crossing.target(move), crossing.mass(move));
    }
    return new CloudSolution(plan, potential).counted(0, pivots);
  }

  /** Returns the arcs that have both ends in a region, by its numbers. */
  private CandidateArcs within(int region, CandidateArcs arcs) {
    int from = firstSource(region);
    int to = firstSource(region + 1);
    int[] first = new int[to - from + 1];
    int[] target = new int[arcs.first[to] - arcs.first[from]];
    long[] cost = new long[target.length];
    int size = 0;
    for (int source = from; source < to; source++) {
      for (int arc = arcs.first[source]; arc < arcs.first[source + 1]; arc++) {
        if (regionOf[arcs.target[arc]] == region) {
          target[size] = inRegion[arcs.target[arc]];
          cost[size++] = arcs.cost[arc];
        }
      }
      first[source - from + 1] = size;
    }
    return new CandidateArcs(first, Arrays.copyOf(target, size), Arrays.copyOf(cost, size));
  }

  private int firstSource(int region) {
    return (int) ((long) region * level.sources() / regions.length);
  }
}
