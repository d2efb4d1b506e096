package org.dotmark.cloudflow;

import org.dotmark.api.CloudSolver;
import org.dotmark.api.Settings;
import org.dotmark.api.SolverInfo;
import org.dotmark.model.Answer;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.GroundCost;
import org.dotmark.model.ProblemKind;
import org.dotmark.transport.approximate.AccuracyGoal;
import org.dotmark.transport.cloud.CloudFlowMethod;
import org.pf4j.Extension;

/** Stops {@link CloudFlowMethod} at the accuracy of its settings, or at 1% if they have none. */
@Extension
@SolverInfo(
    id = "cloud-flow-approximate",
    name = "Cloud flow, stopped early",
    exact = false,
    multiscale = true,
    kinds = ProblemKind.CLOUDS,
    costs = {
      GroundCost.SQUARED_EUCLIDEAN,
      GroundCost.EUCLIDEAN,
      GroundCost.MANHATTAN,
      GroundCost.CHEBYSHEV
    })
public final class CloudFlowApproximate implements CloudSolver {
  private AccuracyGoal goal = AccuracyGoal.DEFAULT;
  private int threads = 1;

  @Override
  public void prepare(Settings settings) {
    goal = AccuracyGoal.of(settings.accuracy());
    threads = settings.cpus();
  }

  @Override
  public Answer solve(CloudProblem problem) {
    return CloudFlowMethod.approximate(problem, goal.error(), threads);
  }
}
