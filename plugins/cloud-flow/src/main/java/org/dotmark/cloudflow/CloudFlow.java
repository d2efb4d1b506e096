package org.dotmark.cloudflow;

import org.dotmark.api.CloudSolver;
import org.dotmark.api.Settings;
import org.dotmark.api.SolverInfo;
import org.dotmark.model.Answer;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.GroundCost;
import org.dotmark.model.ProblemKind;
import org.dotmark.transport.cloud.CloudFlowMethod;
import org.pf4j.Extension;

/** Enters {@link CloudFlowMethod} as an exact solver. */
@Extension
@SolverInfo(
    id = "cloud-flow",
    name = "Cloud flow",
    multiscale = true,
    kinds = ProblemKind.CLOUDS,
    costs = {
      GroundCost.SQUARED_EUCLIDEAN,
      GroundCost.EUCLIDEAN,
      GroundCost.MANHATTAN,
      GroundCost.CHEBYSHEV
    })
public final class CloudFlow implements CloudSolver {
  private int threads = 1;

  @Override
  public void prepare(Settings settings) {
    threads = settings.cpus();
  }

  @Override
  public Answer solve(CloudProblem problem) {
    return CloudFlowMethod.solve(problem, threads);
  }
}
