package org.dotmark.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.dotmark.host.Heartbeat;
import org.dotmark.host.HostException;
import org.dotmark.host.Installation;
import org.dotmark.host.PrintableText;
import org.dotmark.host.UsageException;
import org.dotmark.host.UserUnits;
import org.dotmark.host.competition.SolverLimits;
import org.dotmark.host.discovery.InstalledSolver;
import org.dotmark.host.profile.SolverProfile;
import org.dotmark.host.solve.CertifiedDistance;
import org.dotmark.host.solve.DistanceSolver;
import org.dotmark.host.solve.PairSolver;
import org.dotmark.host.solve.PlanCsv;
import org.dotmark.masses.RoundedPair;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.plot.PlanPlot;
import org.dotmark.results.ResultStatus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = "Compute and certify the Wasserstein distance of two images or sets of points.")
final class SolveCommand implements Callable<Integer> {
  @Mixin PairArguments arguments = new PairArguments();

  @Option(
      names = "--solver",
      paramLabel = "ID",
      description = "The solver to use. Default: the quickest bundled solver for the cost.")
  @Nullable String solverId;

  @Option(
      names = "--cost",
      paramLabel = "NAME",
      description = "squared-euclidean (the default), manhattan, euclidean or chebyshev.")
  String costId = GroundCost.SQUARED_EUCLIDEAN.id();

  @Option(
      names = "--accuracy",
      paramLabel = "ERROR",
      description =
          "Stop once certified bounds on the distance are this close, such as 1e-2 for 1%%. Default: exact.")
  @Nullable String accuracyText;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Option(names = "--plan", paramLabel = "FILE", description = "Write the plan as CSV.")
  @Nullable Path plan;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw the plan as .png or .svg.")
  @Nullable Path plot;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "The solver's time limit. Default: none.")
  @Nullable String timeout;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "The solver's memory limit. Default: three quarters of the machine's.")
  @Nullable String memory;

  @Mixin ThreadOption threads = new ThreadOption();

  @Option(
      names = "--profile",
      paramLabel = "DIR",
      description = "Profile the --solver, and keep the recording in this folder.")
  @Nullable Path profile;

  @Mixin ParameterOptions parameters = new ParameterOptions();
  @Mixin ReadingOptions reading = new ReadingOptions();
  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin WorkerOptions workers = new WorkerOptions();

  @Override
  public Integer call() {
    return HeapLimit.explained(this::solveAndReport);
  }

  private int solveAndReport() {
    GroundCost cost = UserUnits.groundCost(costId);
    OptionalDouble accuracy = accuracy(cost);
    SolverLimits limits = limits().withCores(threads.forWorker());
    checkOutputs();
    if (solverId == null && (profile != null || !parameters.texts.isEmpty())) {
      throw new UsageException(
          "--parameter and --profile are for one solver; name it with --solver");
    }
    Supplier<InputMeasures> inputs = InputMeasures.readAhead(arguments.files(), reading.reading());
    try (PairSolver host =
        PairSolver.open(
            Installation.locate(), plugins.places, workers.request(), TerminalMessages.NOTICES)) {
      InstalledSolver chosen =
          solverId == null
              ? null
              : parameters.appliedTo(List.of(host.solver(solverId, cost))).get(0);
      if (chosen == null || profile == null) {
        return solveAndReport(host, chosen, inputs.get(), cost, accuracy, limits);
      }
      try (SolverProfile recording = new SolverProfile(chosen, profile)) {
        int status;
        try {
          status = solveAndReport(host, recording.solver(), inputs.get(), cost, accuracy, limits);
        } finally {
          // Also an answer that misses the accuracy has a profile. JSON stands alone on its stream.
          recording.collect().stream()
              .map(PrintableText::line)
              .forEach((json ? System.err : System.out)::println);
        }
        recording.requireWritten();
        return status;
      }
    }
  }

  private int solveAndReport(
      PairSolver host,
      @Nullable InstalledSolver chosen,
      InputMeasures inputs,
      GroundCost cost,
      OptionalDouble accuracy,
      SolverLimits limits) {
    RoundedPair pair = inputs.pair(cost, chosen != null);
    CertifiedDistance solution;
    try (Heartbeat unused = new Heartbeat("solving", TerminalMessages::note)) {
      solution = solve(new DistanceSolver(host, limits), chosen, pair, accuracy);
    }
    inputs.noteFinerScaling(pair, solution.pair());
    new SolutionReport(solution, inputs.pixelSize())
        .print(
            json,
            "raise --memory, which is %s%s"
                .formatted(
                    UserUnits.showBytes(limits.memoryBytes()),
                    chosen == null ? ", or use smaller inputs" : ", or leave out --solver"));
    if (solution.answer().isEmpty()) {
      return DotmarkCommand.FAILED;
    }
    writeFiles(solution.pair(), solution.answer().get());
    accuracy.ifPresent(asked -> checkAccuracy(solution, asked));
    return 0;
  }

  private void checkOutputs() {
    OutputFiles.check("--plan", plan, arguments.files());
    OutputFiles.checkPlot(plot, "--plan", plan, arguments.files());
  }

  private static CertifiedDistance solve(
      DistanceSolver host,
      @Nullable InstalledSolver chosen,
      RoundedPair pair,
      OptionalDouble accuracy) {
    if (accuracy.isEmpty()) {
      return chosen == null ? host.solve(pair) : host.solve(chosen, pair);
    }
    return chosen == null
        ? host.solveWithin(accuracy.getAsDouble(), pair)
        : host.solveWithin(accuracy.getAsDouble(), chosen, pair);
  }

  private void checkAccuracy(CertifiedDistance solution, double accuracy) {
    if (!solution.reaches(accuracy)) {
      throw new HostException(
          "%s misses the accuracy %s; without --solver, any accuracy is met"
              .formatted(solution.result().solver(), accuracyText));
    }
    if (solution.result().status() == ResultStatus.OPTIMAL
        && solution.distance().orElseThrow().range().error() > accuracy) {
      TerminalMessages.warn(
          "the plan is optimal, but rounding keeps the bounds further apart than " + accuracyText);
    }
  }

  private OptionalDouble accuracy(GroundCost cost) {
    if (accuracyText == null) {
      return OptionalDouble.empty();
    }
    double accuracy = UserUnits.accuracy("--accuracy", accuracyText);
    if (cost.scale() > 1 && accuracy * cost.scale() < 1) {
      throw new UsageException(
          "--accuracy is %s, but the %s cost counts in millionths of a pixel; ask for 1e-6 or more"
              .formatted(accuracyText, cost.id()));
    }
    return OptionalDouble.of(accuracy);
  }

  private SolverLimits limits() {
    SolverLimits none =
        SolverLimits.untimed(
            memory == null ? SolverLimits.ampleMemory() : UserUnits.memory("--memory", memory));
    if (timeout == null) {
      return none;
    }
    Duration limit = UserUnits.timeLimit("--timeout", timeout);
    return new SolverLimits(
        limit, none.memoryBytes(), none.warmUp(), SolverLimits.DEFAULT.startupTimeout());
  }

  private void writeFiles(RoundedPair pair, Answer answer) {
    if ((plan != null || plot != null) && answer.plan().isEmpty() && answer.realPlan().isEmpty()) {
      throw new HostException(
          solverId + " gives a potential but no plan; for --plan or --plot, leave out --solver");
    }
    if (plan != null) {
      OutputFiles.write(plan, out -> PlanCsv.write(pair, answer, out));
    }
    if (plot != null) {
      byte[] figure = PlanPlot.draw(pair, answer, plot);
      OutputFiles.write(plot, out -> out.write(figure));
    }
  }
}
