package org.dotmark.rayflow;

import org.dotmark.api.Settings;
import org.dotmark.api.Solver;
import org.dotmark.api.SolverInfo;
import org.dotmark.api.UnsupportedProblemException;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.transport.euclidean.EuclideanMethod;
import org.pf4j.Extension;

/** Enters {@link EuclideanMethod} as an exact solver. */
@Extension
@SolverInfo(id = "ray-flow", name = "Ray flow", multiscale = true, costs = GroundCost.EUCLIDEAN)
public final class RayFlow implements Solver {
  private int threads = 1;

  @Override
  public void prepare(Settings settings) {
    threads = settings.cpus();
  }

  @Override
  public Answer solve(Problem problem) {
    requireEuclidean("ray-flow", problem);
    return EuclideanMethod.solve(problem, threads);
  }

  static void requireEuclidean(String id, Problem problem) {
    if (problem.groundCost() != GroundCost.EUCLIDEAN) {
      throw new UnsupportedProblemException(
          id + " takes the cost euclidean, not " + problem.groundCost().id());
    }
  }
}
