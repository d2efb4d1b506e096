package org.dotmark.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.dotmark.files.ImagePair;
import org.dotmark.host.Installation;
import org.dotmark.host.UserNotices;
import org.dotmark.host.competition.IsolationRequest;
import org.dotmark.host.competition.SolverLimits;
import org.dotmark.host.solve.PairSolver;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.referee.Referee;
import org.dotmark.referee.Verdict;
import org.dotmark.results.Result;

/** The grid-flow solver beside LEMON on the grid graph. */
final class ManhattanBenchmark {
  private static final UserNotices NOTICES = System.err::println;
  private static final List<Integer> RESOLUTIONS = List.of(128, 256, 512);
  private static final String ONE_ROUND = " --pairs 1-2 --forks 1 --timeout 10m";

  private ManhattanBenchmark() {}

  /** Takes the folder of the built examples, and more flags for each run. */
  static void measure(BenchmarkRuns runs, List<String> arguments) throws IOException {
    if (arguments.isEmpty()) {
      throw new IllegalArgumentException("give the examples' folder");
    }
    List<String> lemon = List.of(Path.of(arguments.get(0), "lemon-grid.solver.yaml").toString());
    String flags =
        ONE_ROUND + arguments.stream().skip(1).map(a -> " " + a).collect(Collectors.joining());
    String ours = "--solvers grid-flow --resolutions 128,256,512" + flags;
    List<Result> manhattan = runs.run(ours + " --cost manhattan", List.of());
    List<Result> chebyshev = runs.run(ours + " --cost chebyshev", List.of());
    List<Result> peer =
        runs.run("--solvers lemon-grid --resolutions 128,256 --cost manhattan" + flags, lemon);

    BenchmarkRuns.print("| | 128 | 256 | 512 |%n|---|--:|--:|--:|");
    row("`grid-flow`, `manhattan` (ms)", "%.1f", size -> millis(manhattan, size));
    row("`lemon-grid`, `manhattan` (ms)", "%,.0f", size -> millis(peer, size));
    row("*Times faster*", "%,.0f", size -> millis(peer, size) / millis(manhattan, size));
    row("`grid-flow`, `chebyshev` (ms)", "%.1f", size -> millis(chebyshev, size));
    row("*Times `manhattan`*", "%.2f", size -> millis(chebyshev, size) / millis(manhattan, size));
    row(
        "The referee's longest, `manhattan` (ms)",
        "%.0f",
        size -> refereeMillis(runs, at(manhattan, size), GroundCost.MANHATTAN));
    row(
        "The referee's longest, `chebyshev` (ms)",
        "%.0f",
        size -> refereeMillis(runs, at(chebyshev, size), GroundCost.CHEBYSHEV));
  }

  private static void row(String name, String format, IntFunction<Double> figure) {
    BenchmarkRuns.print(
        "| %s | %s |",
        name,
        RESOLUTIONS.stream()
            .map(figure::apply)
            .map(value -> value.isNaN() ? "" : String.format(Locale.ROOT, format, value))
            .collect(Collectors.joining(" | ")));
  }

  private static List<Result> at(List<Result> results, int resolution) {
    return results.stream().filter(result -> result.resolution() == resolution).toList();
  }

  private static double millis(List<Result> results, int resolution) {
    List<Result> track = at(results, resolution);
    double mean = BenchmarkRuns.geometricMean(track);
    if (Double.isNaN(mean) && !track.isEmpty()) {
      throw new IllegalStateException(track.get(0).solver() + " did not solve every instance");
    }
    return 1000 * mean;
  }

  /** The referee gets no warm-up, as in a run: the first instances pay for its compilation. */
  private static double refereeMillis(BenchmarkRuns runs, List<Result> instances, GroundCost cost) {
    long longest = 0;
    try (PairSolver host =
            PairSolver.open(
                new Installation(BenchmarkRuns.INSTALLATION),
                List.of(),
                IsolationRequest.DEFAULT,
                NOTICES);
        var session =
            host.session(host.solver("grid-flow", cost), SolverLimits.untimed(1L << 30))) {
      for (Result instance : instances) {
        ImagePair images =
            ImagePair.read(
                runs.image(instance.imageClass(), instance.resolution(), 1),
                runs.image(instance.imageClass(), instance.resolution(), 2),
                NOTICES::warn);
        Problem problem = new Problem(images.source(), images.target(), cost);
        Answer answer = host.solve(session, problem).answer().orElseThrow();
        long start = System.nanoTime();
        if (!(Referee.judge(problem, answer) instanceof Verdict.Optimal)) {
          throw new IllegalStateException("no certificate for " + instance);
        }
        longest = Math.max(longest, System.nanoTime() - start);
      }
    }
    return longest / 1e6;
  }
}
