package org.dotmark.multiscale;

import org.dotmark.api.Settings;
import org.dotmark.api.Solver;
import org.dotmark.api.SolverInfo;
import org.dotmark.api.UnsupportedProblemException;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.transport.approximate.AccuracyGoal;
import org.dotmark.transport.approximate.BoundedMultiscale;
import org.pf4j.Extension;

/** Enters {@link BoundedMultiscale}, which proves the accuracy with a plan and a potential. */
@Extension
@SolverInfo(
    id = "multiscale-approximate",
    name = "Multiscale, stopped early",
    exact = false,
    multiscale = true)
public final class MultiscaleApproximate implements Solver {
  private AccuracyGoal accuracy = AccuracyGoal.DEFAULT;
  private int threads = 1;

  @Override
  public void prepare(Settings settings) {
    accuracy = AccuracyGoal.of(settings.accuracy());
    threads = settings.cpus();
  }

  @Override
  public Answer solve(Problem problem) {
    if (problem.groundCost() != GroundCost.SQUARED_EUCLIDEAN) {
      throw new UnsupportedProblemException(
          "multiscale-approximate takes the squared-euclidean cost only");
    }
    return BoundedMultiscale.solve(problem, accuracy, threads);
  }
}
