package org.dotmark.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.dotmark.files.PlanFile;
import org.dotmark.files.PotentialFile;
import org.dotmark.files.read.PixelSize;
import org.dotmark.host.Heartbeat;
import org.dotmark.host.Installation;
import org.dotmark.host.UsageException;
import org.dotmark.host.UserUnits;
import org.dotmark.host.competition.IsolationRequest;
import org.dotmark.host.competition.SolverLimits;
import org.dotmark.host.solve.CertifiedDistance;
import org.dotmark.host.solve.DistanceSolver;
import org.dotmark.host.solve.PairSolver;
import org.dotmark.masses.RoundedPair;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.RealPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "score",
    description = "Certify the error of a plan or potential that was computed elsewhere.")
final class ScoreCommand implements Callable<Integer> {
  @Mixin PairArguments arguments = new PairArguments();

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description = "CSV or .npy: moves as solve --plan writes them, or a dense matrix.")
  @Nullable Path plan;

  @Option(
      names = "--potentials",
      paramLabel = "FILE",
      description = "CSV or .npy: the target's potential, as an image or one column.")
  @Nullable Path potentials;

  @Option(
      names = "--cost",
      paramLabel = "NAME",
      description = "squared-euclidean (the default), manhattan, euclidean or chebyshev.")
  String costId = GroundCost.SQUARED_EUCLIDEAN.id();

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Mixin ThreadOption threads = new ThreadOption();
  @Mixin ReadingOptions reading = new ReadingOptions();

  @Override
  public Integer call() {
    return HeapLimit.explained(this::scoreAndReport);
  }

  private int scoreAndReport() {
    GroundCost cost = UserUnits.groundCost(costId);
    if ((plan == null) == (potentials == null)) {
      throw new UsageException("give either --plan FILE or --potentials FILE");
    }
    SolverLimits limits =
        SolverLimits.untimed(SolverLimits.ampleMemory()).withCores(threads.forWorker());
    InputMeasures inputs = InputMeasures.read(arguments.files(), reading.reading());
    RoundedPair pair = inputs.pair(cost, false);
    Function<RoundedPair, Answer> answers = read(pair, inputs.pixelSize());
    CertifiedDistance solution;
    try (PairSolver host =
            PairSolver.open(
                Installation.locate(),
                List.of(),
                IsolationRequest.DEFAULT,
                TerminalMessages.NOTICES);
        Heartbeat unused = new Heartbeat("computing the optimum", TerminalMessages::note)) {
      solution = new DistanceSolver(host, limits).score(pair, answers);
    }
    inputs.noteFinerScaling(pair, solution.pair());
    new SolutionReport(solution, inputs.pixelSize())
        .print(json, "raise the limit, as with DOTMARK_OPTS=-Xmx16g");
    return solution.answer().isPresent() ? 0 : DotmarkCommand.FAILED;
  }

  /** Reads the file once, since it may be a pipe, and gives its answer for any total. */
  private Function<RoundedPair, Answer> read(RoundedPair pair, PixelSize pixelSize) {
    if (plan == null) {
      Path file = Objects.requireNonNull(potentials);
      double[] potential = PotentialFile.read(file, pair, pixelSize, InputMeasures::note);
      return any -> Answer.fromPotential(potential);
    }
    RealPlan moves = PlanFile.read(plan, pair, InputMeasures::note);
    double total = (double) pair.problem().total();
    return other -> Answer.approximate(scaled(moves, (double) other.problem().total() / total));
  }

  private static RealPlan scaled(RealPlan plan, double factor) {
    if (factor == 1) {
      return plan;
    }
    RealPlan scaled = new RealPlan();
    for (int move = 0; move < plan.size(); move++) {
      scaled.add(plan.source(move), plan.target(move), plan.mass(move) * factor);
    }
    return scaled;
  }
}
