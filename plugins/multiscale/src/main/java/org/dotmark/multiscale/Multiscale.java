package org.dotmark.multiscale;

import org.dotmark.api.Settings;
import org.dotmark.api.Solver;
import org.dotmark.api.SolverInfo;
import org.dotmark.api.UnsupportedProblemException;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.transport.multiscale.MultiscaleMethod;
import org.pf4j.Extension;

/** Enters {@link MultiscaleMethod} as a solver. */
@Extension
@SolverInfo(id = "multiscale", name = "Multiscale primal-dual", multiscale = true)
public final class Multiscale implements Solver {
  private int threads = 1;

  @Override
  public void prepare(Settings settings) {
    threads = settings.cpus();
  }

  @Override
  public Answer solve(Problem problem) {
    if (problem.groundCost() != GroundCost.SQUARED_EUCLIDEAN) {
      throw new UnsupportedProblemException(
          "multiscale takes the cost squared-euclidean, not " + problem.groundCost().id());
    }
    return MultiscaleMethod.solve(problem, threads);
  }
}
