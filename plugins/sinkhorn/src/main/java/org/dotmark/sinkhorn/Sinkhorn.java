package org.dotmark.sinkhorn;

import org.dotmark.api.Settings;
import org.dotmark.api.Solver;
import org.dotmark.api.SolverInfo;
import org.dotmark.api.SolverInfo.Parameter;
import org.dotmark.api.UnsupportedProblemException;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.transport.approximate.AccuracyGoal;
import org.dotmark.transport.approximate.CoarseToFine;
import org.dotmark.transport.support.ThreadTeam;
import org.pf4j.Extension;

/**
 * Entropic transport by Sinkhorn's algorithm (Cuturi, 2013), with the separable kernel of Solomon
 * et al. (2015), and the absorption, truncation, epsilon scaling and coarse-to-fine scheme of
 * Schmitzer (2019). It answers with a potential. An iteration takes linear time and memory in the
 * pixels, and the stages and their iterations are bounded. The answer is the same to the bit on any
 * number of threads.
 */
@Extension
@SolverInfo(
    id = "sinkhorn",
    name = "Sinkhorn",
    exact = false,
    multiscale = true,
    parameters =
        @Parameter(
            name = Sinkhorn.MAX_ITERATIONS,
            type = Parameter.Type.INTEGER,
            min = 1,
            defaultValue = "" + Sinkhorn.DEFAULT_MAX_ITERATIONS,
            description = "The most iterations for one level and one value of epsilon."),
    paper =
        "Schmitzer, Stabilized sparse scaling algorithms for entropy regularized transport problems (2019)")
public final class Sinkhorn implements Solver {
  static final String MAX_ITERATIONS = "max-iterations";
  static final int DEFAULT_MAX_ITERATIONS = 1024;

  /** A smaller problem may be solved in about the time that it takes to start a thread. */
  private static final int LEAST_SHARED_PIXELS = 1 << 14;

  private AccuracyGoal accuracy = AccuracyGoal.DEFAULT;
  private int maxIterations = DEFAULT_MAX_ITERATIONS;
  private int threads = 1;

  @Override
  public void prepare(Settings settings) {
    accuracy = AccuracyGoal.of(settings.accuracy());
    threads = settings.cpus();
    maxIterations = settings.integer(MAX_ITERATIONS);
    if (maxIterations < 1) {
      throw new IllegalArgumentException(
          "parameter " + MAX_ITERATIONS + " must be positive, not " + maxIterations);
    }
  }

  @Override
  public Answer solve(Problem problem) {
    if (problem.groundCost() != GroundCost.SQUARED_EUCLIDEAN) {
      throw new UnsupportedProblemException("sinkhorn takes the squared-euclidean cost only");
    }
    try (ThreadTeam team = new ThreadTeam(problem.pixels() < LEAST_SHARED_PIXELS ? 1 : threads)) {
      EpsilonScaling ascent = new EpsilonScaling(maxIterations, team);
      return CoarseToFine.solve(problem, accuracy, ascent, team)
          .withCounter("iterations", ascent.iterations());
    }
  }
}
