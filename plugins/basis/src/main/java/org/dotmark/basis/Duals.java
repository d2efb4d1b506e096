package org.dotmark.basis;

import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;

/** The potentials of a basis, at first all 0, and the pricing of all arcs against them. */
sealed interface Duals extends Rows permits IntDuals, LongDuals {
  /**
   * Chooses 32 bits where they provably suffice. A potential or a reduced cost is an alternating
   * sum along a path or a cycle, with at most min(sources, targets) prices of each sign. On the
   * largest images that bound is below 2^57, so 64 bits always suffice.
   */
  static Duals of(Nodes nodes) {
    Problem problem = nodes.problem();
    long dearest = problem.cost(0, problem.pixels() - 1);
    long bound = dearest * Math.min(nodes.sources(), nodes.targets());
    return problem.groundCost() != GroundCost.EUCLIDEAN && bound <= Integer.MAX_VALUE
        ? new IntDuals(nodes)
        : new LongDuals(nodes);
  }

  long at(int node);

  /** Adds to the potentials of the nodes in a slice of an array. */
  void shift(int[] nodes, int from, int to, long amount);
}
