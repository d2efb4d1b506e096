package org.dotmark.transport.cloud;

import org.dotmark.model.Answer;
import org.dotmark.model.CloudProblem;
import org.dotmark.transport.support.ThreadTeam;

/**
 * A solver for point clouds and every ground cost: the network simplex method with column
 * generation, from coarse to fine. It is thread-safe, and an interrupt stops it with a {@code
 * CancellationException}.
 *
 * <p>The points are put in kd-order, and runs of four make the next coarser level. Its solution
 * gives a plan and an estimate of the potentials. A pass searches all arcs with a kd-tree, lists a
 * dozen of least slack for each point, and optimises on those. Equal masses get auctions first.
 *
 * <p><b>Why it ends.</b> Auctions and the pivots in regions are bounded in work and in number.
 * Flows and potentials are whole numbers, and every pivot is on an arc with a negative slack in a
 * strongly feasible tree. So no tree comes twice, whichever arcs are listed. Each later pass lists
 * each source's most negative arc, so it either makes a pivot or proves the plan optimal.
 */
public final class CloudFlowMethod {
  /** A level with at most this many nodes starts without a coarser one. */
  private static final int COARSEST = 32;

  /** Threads start for so many points, or so many pairs times the dimensions after the first. */
  private static final int SHARED_POINTS = 1 << 14;

  private static final int SHARED_WORK = 1 << 21;

  private CloudFlowMethod() {}

  /** Returns an optimal plan with its potentials, found on the caller's thread. */
  public static Answer solve(CloudProblem problem) {
    return solve(problem, 1);
  }

  /** Returns the same answer as {@link #solve(CloudProblem)}, on at most so many threads. */
  public static Answer solve(CloudProblem problem, int threads) {
    return answer(problem, 0, threads);
  }

  /**
   * Returns a plan of whole masses and a real potential, such that the plan's distance is at most 1
   * + accuracy times the lower bound that the potential proves.
   *
   * @throws IllegalArgumentException if the accuracy is not a positive, finite number
   */
  public static Answer approximate(CloudProblem problem, double accuracy) {
    return approximate(problem, accuracy, 1);
  }

  /** Returns the same as {@link #approximate(CloudProblem, double)}, on at most so many threads. */
  public static Answer approximate(CloudProblem problem, double accuracy, int threads) {
    if (!Double.isFinite(accuracy) || accuracy <= 0) {
      throw new IllegalArgumentException("the accuracy must be a positive number, not " + accuracy);
    }
    // The gap is summed in doubles, so a little of it is held back.
    double gap = 0.999 * Math.min(accuracy, 1) * problem.groundCost().power();
    return answer(problem, gap, threads);
  }

  private static Answer answer(CloudProblem problem, double gap, int threads) {
    try (ThreadTeam team = new ThreadTeam(threads)) {
      ReducedProblem reduced =
          new ReducedProblem(problem, isSmall(problem) ? ThreadTeam.ALONE : team);
      return reduced.answer(solve(reduced.level, gap, /* finest= */ true), /* exact= */ gap == 0);
    }
  }

  /** Returns whether a problem takes a few milliseconds at most, so that threads would not pay. */
  private static boolean isSmall(CloudProblem problem) {
    long sources = problem.source().points();
    long targets = problem.target().points();
    return sources + targets < SHARED_POINTS
        && sources * targets * (problem.dimensions() - 1) < SHARED_WORK;
  }

  static CloudSolution solve(CloudLevel level, double gap, boolean finest) {
    if (level.dimensions == 1 || level.target.points == 1) {
      return NorthWestCorner.solve(level);
    }
    CloudSolution start = start(level, gap);
    if (DenseAssignment.suits(level)) {
      return DenseAssignment.solve(level, start);
    }
    return DenseSimplex.suits(level)
        ? DenseSimplex.solve(level, start)
        : CloudColumnGeneration.solve(level, start, gap, finest);
  }

  private static CloudSolution start(CloudLevel level, double gap) {
    if (level.nodes() <= COARSEST) {
      return NorthWestCorner.solve(level);
    }
    CloudRefinement refinement = new CloudRefinement(level);
    return refinement.refine(solve(refinement.coarse, gap / 2, /* finest= */ false));
  }
}
