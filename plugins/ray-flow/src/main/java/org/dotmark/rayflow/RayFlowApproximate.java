package org.dotmark.rayflow;

import org.dotmark.api.Settings;
import org.dotmark.api.Solver;
import org.dotmark.api.SolverInfo;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.transport.euclidean.EuclideanMethod;
import org.pf4j.Extension;

/** Stops {@link EuclideanMethod} at the accuracy of its settings, or at 1% if they have none. */
@Extension
@SolverInfo(
    id = "ray-flow-approximate",
    name = "Ray flow, stopped early",
    exact = false,
    multiscale = true,
    costs = GroundCost.EUCLIDEAN)
public final class RayFlowApproximate implements Solver {
  private static final double DEFAULT_ACCURACY = 1e-2;

  private double accuracy = DEFAULT_ACCURACY;
  private int threads = 1;

  @Override
  public void prepare(Settings settings) {
    accuracy = settings.accuracy().orElse(DEFAULT_ACCURACY);
    threads = settings.cpus();
  }

  @Override
  public Answer solve(Problem problem) {
    RayFlow.requireEuclidean("ray-flow-approximate", problem);
    return EuclideanMethod.solve(problem, accuracy, threads);
  }
}
