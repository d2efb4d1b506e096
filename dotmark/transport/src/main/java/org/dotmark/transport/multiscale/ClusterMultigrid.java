package org.dotmark.transport.multiscale;

import static org.dotmark.transport.multiscale.NodeGrouping.NONE;

import org.dotmark.transport.support.ThreadTeam;
import org.jspecify.annotations.Nullable;

/**
 * Multigrid by aggregation for a soft flow. Sweeps mend only local errors, so the nodes are put in
 * groups, the network of the groups is balanced in the same way, and each node takes its group's
 * factor. Each depth has at most half the nodes of the one before, so the recursion ends.
 */
final class ClusterMultigrid {
  /** One factor for a whole group is too stiff for a smooth error, and falls short of it. */
  private static final double OVERSHOOT = 0.4;

  /** A depth is visited twice if it is this much smaller, which keeps a cycle's time linear. */
  private static final double SHRINKAGE = 2.5;

  private static final int GROUPS_PER_TASK = 1024;

  private final SoftFlow fine;
  private final NodeGrouping grouping;
  private final SoftFlow coarse;

  private final ThreadTeam team;

  /** For each member, by group: the flow that it gets from the group at hand. */
  private final double[][] flowInto;

  private @Nullable ClusterMultigrid coarser;

  ClusterMultigrid(SoftFlow fine, int rounds) {
    this.fine = fine;
    grouping = new NodeGrouping(fine, rounds);
    team = grouping.count() > GROUPS_PER_TASK ? fine.team : ThreadTeam.ALONE;
    flowInto = new double[team.size()][grouping.count()];
    coarse = networkOfGroups();
  }

  /** Corrects the fine scales, and returns the largest factor over the smallest. */
  double correct() {
    if (coarse.arcs() == 0) {
      return 1;
    }
    team.runRanges(
        grouping.count(),
        GROUPS_PER_TASK,
        (from, to, member) -> sumFlows(from, to, flowInto[member]));
    coarse.resetScales();
    coarse.sweep();
    if (coarser == null) {
      coarser = new ClusterMultigrid(coarse, 1);
    }
    int visits = SHRINKAGE * coarser.coarse.nodes() > coarse.nodes() ? 1 : 2;
    for (int visit = 0; visit < visits; visit++) {
      coarser.correct();
      coarse.sweep();
    }
    return applyFactors();
  }

  private SoftFlow networkOfGroups() {
    int groups = grouping.count();
    ArcRows rows =
        new ArcRows(team, groups, new ArcBuffer(fine.arcs() / 8, /* withSlacks= */ false));
    int[][] lastSeenFrom = new int[team.size()][groups];
    rows.fill(
        Long.MAX_VALUE,
        (from, to, arcs, member) -> {
          for (int own = from; own < to; own++) {
            listNeighbours(own, lastSeenFrom[member], arcs);
            rows.first[own + 1] = arcs.size;
          }
        });
    return new SoftFlow(rows.first, rows.arcs.head, new float[rows.arcs.size], sumExcesses(), team);
  }

  /** A member takes its groups in rising order, and marks what it has seen with the group + 1. */
  private void listNeighbours(int own, int[] lastSeenFrom, ArcBuffer arcs) {
    int mark = own + 1;
    lastSeenFrom[own] = mark;
    for (int at = grouping.firstMember[own]; at < grouping.firstMember[own + 1]; at++) {
      int start = fine.first[grouping.members[at]];
      int end = fine.first[grouping.members[at] + 1];
      arcs.makeRoom(end - start);
      int[] head = arcs.head;
      int size = arcs.size;
      for (int arc = start; arc < end; arc++) {
        int other = grouping.group[fine.head[arc]];
        head[size] = other;
        size += (lastSeenFrom[other] - mark) >>> 31;
        lastSeenFrom[other] = mark;
      }
      arcs.size = size;
    }
  }

  private double[] sumExcesses() {
    double[] excess = new double[grouping.count()];
    for (int node = 0; node < fine.nodes(); node++) {
      if (grouping.group[node] != NONE) {
        excess[grouping.group[node]] += fine.excess[node];
      }
    }
    return excess;
  }

  /** Makes the flow between two groups the weight of their arc. */
  private void sumFlows(int from, int to, double[] byGroup) {
    int[] group = grouping.group;
    for (int own = from; own < to; own++) {
      for (int arc = coarse.first[own]; arc < coarse.first[own + 1]; arc++) {
        byGroup[coarse.head[arc]] = 0;
      }
      for (int at = grouping.firstMember[own]; at < grouping.firstMember[own + 1]; at++) {
        int node = grouping.members[at];
        double scale = fine.scale[node];
        for (int arc = fine.first[node], end = fine.first[node + 1]; arc < end; arc++) {
          int head = fine.head[arc];
          byGroup[group[head]] += fine.weight[arc] * scale * fine.inverse[head];
        }
      }
      for (int arc = coarse.first[own]; arc < coarse.first[own + 1]; arc++) {
        coarse.weight[arc] = (float) byGroup[coarse.head[arc]];
      }
    }
  }

  private double applyFactors() {
    double[] factor = flowInto[0];
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int own = 0; own < factor.length; own++) {
      factor[own] = SoftFlow.ratio(coarse.scale[own], 1, OVERSHOOT);
      least = Math.min(least, factor[own]);
      most = Math.max(most, factor[own]);
    }
    team.runRanges(
        fine.nodes(), MultiscaleLevel.GRAIN, (from, to, member) -> multiply(from, to, factor));
    return most / least;
  }

  private void multiply(int from, int to, double[] factor) {
    for (int node = from; node < to; node++) {
      if (grouping.group[node] != NONE) {
        fine.multiply(node, factor[grouping.group[node]]);
      }
    }
  }
}
