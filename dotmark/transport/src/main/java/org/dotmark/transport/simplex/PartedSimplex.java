package org.dotmark.transport.simplex;

import java.util.Arrays;
import org.dotmark.transport.support.ThreadTeam;

/**
 * Makes most of the pivots of {@link SparseSimplex} in separate parts of the tree, on the threads
 * of a team. The parts depend only on the tree, so the result is the same on any team.
 *
 * <p>About nine in ten listed arcs lie within one of 32 parts, and a part fits a core's cache. The
 * other arcs need the whole tree, and one thread. So the two take turns, with larger parts each
 * time. No turn runs to its end at any price: the last pivots on a list cost thousands of slacks
 * each, and the next list has better arcs for the same work.
 */
public final class PartedSimplex {
  /** A smaller tree is not worth cutting. */
  private static final int LEAST_NODES = 8000;

  private static final int LEAST_PARTS = 32;
  private static final int FIRST_PART_NODES = 2048;
  private static final int TURNS = 3;

  // The slacks that a turn may compute, for each of its arcs.
  private static final int PART_EFFORT = 10;
  private static final int WHOLE_EFFORT = 4;

  /** After fewer pivots than this for each node, cutting the tree again would not pay. */
  private static final double FEW_PIVOTS = 0.05;

  private PartedSimplex() {}

  /**
   * Pivots on arcs with a slack below -tolerance, and returns the number of pivots. Some such arcs
   * may be left, but it makes a pivot if there is any.
   *
   * @param effort the slacks that the last turn on the whole tree may compute, for each arc
   */
  public static long run(
      TreeBasis basis, CandidateArcs arcs, long tolerance, int effort, ThreadTeam team) {
    int nodes = basis.nodes();
    if (nodes < LEAST_NODES) {
      return SparseSimplex.run(basis, arcs, tolerance);
    }
    long pivots = 0;
    int size = Math.min(nodes / LEAST_PARTS, FIRST_PART_NODES);
    for (int turn = 1; ; turn++, size *= 2) {
      pivots += inParts(basis, size, arcs, tolerance, team);
      SparseSimplex whole = new SparseSimplex(basis, arcs, tolerance);
      boolean done = whole.pivotWithin(WHOLE_EFFORT);
      if (done || turn == TURNS || (double) whole.pivots() < FEW_PIVOTS * nodes) {
        whole.pivotWithin(effort);
        return pivots + whole.pivots();
      }
      pivots += whole.pivots();
    }
  }

  private static long inParts(
      TreeBasis basis, int size, CandidateArcs arcs, long tolerance, ThreadTeam team) {
    RootedTree tree = basis.tree();
    TreeParts parts = new TreeParts(tree, size);
    RootedTree[] improved = new RootedTree[parts.count()];
    long[] pivots = new long[parts.count()];
    team.run(
        parts.count(),
        (part, member) -> {
          RootedTree own = parts.tree(part);
          TreeBasis ownBasis = new TreeBasis(own);
          SparseSimplex simplex =
              new SparseSimplex(ownBasis, parts.arcs(part, own.sources, arcs), tolerance);
          simplex.pivotWithin(PART_EFFORT);
          pivots[part] = simplex.pivots();
          improved[part] = ownBasis.tree();
        });
    parts.join(improved);
    basis.replant(tree);
    return Arrays.stream(pivots).sum();
  }
}
