package org.dotmark.transport.cloud;

import org.dotmark.model.Plan;
import org.dotmark.transport.simplex.TreeBasis;

/**
 * A plan between a level's nodes, and a potential for each node. Only a plan from {@link
 * RegionalSimplex} may have cycles.
 */
final class CloudSolution {
  final Plan plan;
  final long[] potential;
  final int passes;
  final long pivots;

  CloudSolution(Plan plan, long[] potential) {
    this(plan, potential, 0, 0);
  }

  private CloudSolution(Plan plan, long[] potential, int passes, long pivots) {
    this.plan = plan;
    this.potential = potential;
    this.passes = passes;
    this.pivots = pivots;
  }

  /** Returns the plan and the potentials of a tree on a level's nodes. */
  static CloudSolution of(CloudLevel level, TreeBasis basis) {
    long[] heights = basis.heights();
    long[] potential = new long[level.nodes()];
    for (int node = 0; node < potential.length; node++) {
      potential[node] = (node < level.sources() ? 1 : -1) * (heights[node] - heights[0]);
    }
    return new CloudSolution(basis.plan(), potential);
  }

  /** Returns this solution with the work that it took. */
  CloudSolution counted(int newPasses, long newPivots) {
    return new CloudSolution(plan, potential, newPasses, newPivots);
  }

  /** Returns for each node of one side the node of the other with which it trades most. */
  int[] mates(int firstNode, int count, int firstMate) {
    int[] mate = new int[count];
    long[] most = new long[count];
    for (int move = 0; move < plan.size(); move++) {
      int point = firstNode == 0 ? plan.source(move) : plan.target(move) - firstNode;
      if (plan.mass(move) > most[point]) {
        most[point] = plan.mass(move);
        mate[point] = firstNode == 0 ? plan.target(move) - firstMate : plan.source(move);
      }
    }
    return mate;
  }
}
