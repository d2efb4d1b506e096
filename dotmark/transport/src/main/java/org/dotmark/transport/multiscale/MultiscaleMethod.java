package org.dotmark.transport.multiscale;

import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;

/**
 * An exact solver for the squared Euclidean cost. It solves the images at half their size first,
 * and refines that solution into prices for a primal-dual method to start from. Costs are small
 * integers and the start is close, so a level takes few price updates, whatever the masses.
 *
 * <p>Only {@link PrimalDual} decides the answer. It uses whole numbers, and is exact and ends from
 * any start, as its comment shows. The steps that use floating point affect the speed alone, and
 * each makes a bounded number of sweeps.
 */
public final class MultiscaleMethod {
  private static final int COARSEST_SIDE = 4;

  /** On smaller levels, balancing costs as much as the price updates that it saves. */
  private static final int BALANCED_PIXELS = 64 * 64;

  private MultiscaleMethod() {}

  /** Returns an optimal plan with its potentials. */
  public static Answer solve(Problem problem) {
    if (problem.groundCost() != GroundCost.SQUARED_EUCLIDEAN) {
      throw new IllegalArgumentException("not the squared Euclidean cost: " + problem.groundCost());
    }
    return solve(Level.of(problem)).toAnswer();
  }

  private static Solution solve(Level level) {
    double[] estimate = new double[level.pixels];
    if (Math.max(level.width, level.height) > COARSEST_SIDE) {
      estimate = Refinement.targetPrices(solve(level.halved()), level);
    }
    Candidates candidates = new Candidates(level);
    if (level.pixels >= BALANCED_PIXELS) {
      Balancing.improve(level, candidates, estimate);
    }
    return new PrimalDual(level, candidates, estimate).solve();
  }
}
