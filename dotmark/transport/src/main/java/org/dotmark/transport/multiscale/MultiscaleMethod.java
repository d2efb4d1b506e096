package org.dotmark.transport.multiscale;

import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.transport.support.ThreadTeam;

/**
 * An exact solver for the squared Euclidean cost. It solves the images at half their size first,
 * and refines that solution into potentials for a primal-dual method to start from. Costs are small
 * integers and the start is close, so a level takes few potential updates, whatever the masses.
 *
 * <p>Only {@link PrimalDual} decides the answer. It uses whole numbers, and is exact and ends from
 * any start, as its comment shows. The steps that use floating point affect the speed alone, and
 * each makes a bounded number of sweeps.
 */
public final class MultiscaleMethod {
  private static final int COARSEST_SIDE = 4;

  private MultiscaleMethod() {}

  /**
   * Returns an optimal plan with its potentials. Threads may call this at the same time.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Answer solve(Problem problem) {
    return solve(problem, 1);
  }

  /** Solves on up to so many threads. The answer is the same on any number. */
  public static Answer solve(Problem problem, int threads) {
    if (problem.groundCost() != GroundCost.SQUARED_EUCLIDEAN) {
      throw new IllegalArgumentException("not the squared Euclidean cost: " + problem.groundCost());
    }
    try (ThreadTeam team = new ThreadTeam(threads)) {
      MultiscaleLevel level = MultiscaleLevel.of(problem, team);
      return solve(level, start(level)).toAnswer();
    }
  }

  private static MultiscaleSolution solve(MultiscaleLevel level, LevelStart start) {
    LowSlackArcs candidates = new LowSlackArcs(level);
    if (PotentialBalancing.suits(level)) {
      PotentialBalancing.improve(candidates, start);
    }
    return new PrimalDual(candidates, start.estimate).solve();
  }

  /** Solves the level of half the size, and refines that solution. */
  private static LevelStart start(MultiscaleLevel level) {
    if (Math.max(level.width, level.height) <= COARSEST_SIDE) {
      return LevelStart.blank(level);
    }
    MultiscaleLevel coarse = level.halved();
    LevelStart start = start(coarse);
    return start.refined(solve(coarse, start.copy()), level);
  }
}
