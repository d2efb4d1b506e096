package org.dotmark.multiscale;

import org.dotmark.api.Solver;
import org.dotmark.api.SolverInfo;
import org.dotmark.model.Answer;
import org.dotmark.model.Problem;
import org.pf4j.Extension;

/**
 * An exact solver for the squared Euclidean cost. It solves the images at half their size first,
 * and refines those prices into a start for a primal-dual method. Costs are small integers and the
 * start is close, so a level takes few price updates, whatever the masses. {@link PrimalDual} says
 * why each level ends.
 */
@Extension
@SolverInfo(id = "multiscale", name = "Multiscale primal-dual", multiscale = true)
public final class Multiscale implements Solver {
  private static final int COARSEST_SIDE = 4;

  @Override
  public Answer solve(Problem problem) {
    return solve(Level.of(problem)).toAnswer();
  }

  private static PrimalDual solve(Level level) {
    PrimalDual method = new PrimalDual(level, startingPrices(level));
    method.optimise();
    return method;
  }

  private static int[] startingPrices(Level level) {
    if (Math.max(level.width, level.height) <= COARSEST_SIDE) {
      return new int[level.nodes];
    }
    Level coarse = level.halved();
    return Refinement.of(coarse, solve(coarse).prices(), level);
  }
}
