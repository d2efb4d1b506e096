package org.dotmark.basis;

import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;

/**
 * The potentials of a basis, at first all 0, and the pricing of all arcs against them.
 *
 * <p>JDK 17 does not vectorise a minimum, but it does vectorise an OR. So a row is cut into chunks;
 * a vector loop ORs the sign bits of a chunk's reduced costs less the best so far, and only a chunk
 * that has a better arc is searched one arc at a time.
 */
abstract sealed class Duals implements Rows permits IntDuals, LongDuals {
  private static final int CHUNK = 256;

  private final int targets;

  Duals(Nodes nodes) {
    targets = nodes.targets();
  }

  /**
   * Chooses 32 bits where they provably suffice. A potential or a reduced cost is an alternating
   * sum along a path or a cycle, with at most min(sources, targets) prices of each sign, and the
   * scans subtract two reduced costs. On the largest images the bound is below 2^57, so 64 bits
   * always suffice.
   */
  static Duals of(Nodes nodes) {
    Problem problem = nodes.problem();
    long dearest = problem.cost(0, problem.pixels() - 1);
    long bound = dearest * Math.min(nodes.sources(), nodes.targets());
    return problem.groundCost() != GroundCost.EUCLIDEAN && 2 * bound <= Integer.MAX_VALUE
        ? new IntDuals(nodes)
        : new LongDuals(nodes);
  }

  @Override
  public void scan(int source, Candidate best) {
    for (int from = 0; from < targets; from += CHUNK) {
      int to = Math.min(targets, from + CHUNK);
      if (anyBelow(source, from, to, at(source) + best.reducedCost)) {
        search(source, from, to, best);
      }
    }
  }

  abstract long at(int node);

  /** Adds to the potentials of the nodes in a slice of an array. */
  abstract void shift(int[] nodes, int from, int to, long amount);

  /** Returns whether price + potential is below a limit for any target in a range. */
  abstract boolean anyBelow(int source, int from, int to, long limit);

  /** Offers the arcs to a range of targets. */
  abstract void search(int source, int from, int to, Candidate best);
}
