package org.dotmark.transport.cloud;

import java.util.Arrays;
import org.dotmark.model.Plan;
import org.dotmark.transport.simplex.BipartiteNetwork;
import org.dotmark.transport.simplex.TreeBasis;
import org.dotmark.transport.support.Interrupts;

/** Makes a tree of a plan that may have cycles, at no higher cost. */
final class CycleCancelling {
  private CycleCancelling() {}

  /** Plants the moves that close no cycle with those before them, and absorbs the others. */
  static TreeBasis basis(BipartiteNetwork network, Plan plan, long[] estimate) {
    int[] leaders = new int[network.nodes()];
    Arrays.setAll(leaders, node -> node);
    Plan forest = new Plan(plan.size());
    Plan closing = new Plan();
    for (int move = 0; move < plan.size(); move++) {
      int one = leader(leaders, plan.source(move));
      int other = leader(leaders, plan.target(move));
      leaders[Math.max(one, other)] = Math.min(one, other);
      (one == other ? closing : forest).add(plan.source(move), plan.target(move), plan.mass(move));
    }
    TreeBasis basis = new TreeBasis(network, forest, estimate);
    for (int move = 0; move < closing.size(); move++) {
      Interrupts.check();
      int source = closing.source(move);
      int target = closing.target(move);
      long slack = network.cost(source, target) - basis.height(source) + basis.height(target);
      basis.absorb(source, target, closing.mass(move), slack);
    }
    return basis;
  }

  /** Returns the node that stands for all that are joined to one. */
  private static int leader(int[] leaders, int node) {
    while (leaders[node] != node) {
      leaders[node] = leaders[leaders[node]];
      node = leaders[node];
    }
    return node;
  }
}
