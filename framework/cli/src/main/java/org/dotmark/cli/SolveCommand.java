package org.dotmark.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.dotmark.data.ImagePair;
import org.dotmark.host.Home;
import org.dotmark.host.HostException;
import org.dotmark.host.Units;
import org.dotmark.host.UsageException;
import org.dotmark.host.competition.Limits;
import org.dotmark.host.discovery.InstalledSolver;
import org.dotmark.host.solve.PairSolver;
import org.dotmark.host.solve.PlanCsv;
import org.dotmark.host.solve.Solution;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.plot.PlanPlot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = "Compute and certify the Wasserstein distance of two images.")
final class SolveCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "The source: text, PNG, JPEG, TIFF or .npy.")
  Path source = Path.of("");

  @Parameters(index = "1", paramLabel = "B", description = "The target, of the same size.")
  Path target = Path.of("");

  @Option(
      names = "--solver",
      paramLabel = "ID",
      description = "Default: the quickest bundled solver for the cost.")
  @Nullable String solverId;

  @Option(
      names = "--cost",
      paramLabel = "NAME",
      description = "squared-euclidean (the default), manhattan or euclidean.")
  String costId = GroundCost.SQUARED_EUCLIDEAN.id();

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Option(names = "--plan", paramLabel = "FILE", description = "Write the plan as CSV.")
  @Nullable Path plan;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw the plan as .png or .svg.")
  @Nullable Path plot;

  @Option(names = "--timeout", paramLabel = "TIME", description = "Default: none.")
  @Nullable String timeout;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "Default: three quarters of the machine's.")
  @Nullable String memory;

  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin WorkerOptions workers = new WorkerOptions();

  @Override
  public Integer call() {
    GroundCost cost = Units.groundCost(costId);
    Limits limits = limits();
    checkOutput("--plan", plan);
    checkOutput("--plot", plot);
    if (plot != null) {
      PlanPlot.checkName(plot);
    }
    try (PairSolver host =
        PairSolver.open(Home.locate(), plugins.places, workers.request(), Terminal.NOTICES)) {
      InstalledSolver solver = host.solver(solverId, cost);
      ImagePair images =
          ImagePair.read(source, target, message -> Terminal.note("note: " + message));
      Problem problem = new Problem(images.source(), images.target(), cost);
      Solution solution = host.solve(solver, problem, limits);
      SolutionReport.print(solution, json);
      solution.answer().ifPresent(answer -> writeFiles(problem, answer));
      return solution.answer().isPresent() ? 0 : Dotmark.FAILED;
    }
  }

  private Limits limits() {
    Limits none =
        Limits.untimed(memory == null ? Limits.ampleMemory() : Units.memory("--memory", memory));
    if (timeout == null) {
      return none;
    }
    Duration limit = Units.timeLimit("--timeout", timeout);
    return new Limits(limit, none.memoryBytes(), none.warmUp(), Limits.DEFAULT.startupTimeout());
  }

  /** A mistake here should not show only after a long solve, nor cost the user an image. */
  private void checkOutput(String flag, @Nullable Path file) {
    if (file == null) {
      return;
    }
    Path place = file.toAbsolutePath().normalize();
    if (Files.isDirectory(place) || !Files.isDirectory(place.resolveSibling("."))) {
      throw new UsageException(
          flag + " is " + file + ", but must be a file in a folder that exists");
    }
    for (Path image : List.of(source, target)) {
      if (place.equals(image.toAbsolutePath().normalize())) {
        throw new UsageException(
            flag + " would overwrite the image " + image + "; name another file");
      }
    }
  }

  private void writeFiles(Problem problem, Answer answer) {
    if (plan != null) {
      PlanCsv.write(problem, answer, plan);
    }
    if (plot != null) {
      try {
        PlanPlot.write(problem, answer, plot);
      } catch (IOException e) {
        throw new HostException("cannot write " + plot, e);
      }
    }
  }
}
