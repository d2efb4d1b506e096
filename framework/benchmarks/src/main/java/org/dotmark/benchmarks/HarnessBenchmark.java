package org.dotmark.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dotmark.api.Solver;
import org.dotmark.api.SolverInfo;
import org.dotmark.model.Answer;
import org.dotmark.model.Plan;
import org.dotmark.model.Problem;
import org.dotmark.results.Result;

/** What the product itself adds: to a measured time, to a score's spread and to a command. */
public final class HarnessBenchmark {
  private HarnessBenchmark() {}

  /**
   * Does no work, but returns as much as a real solver: a basis's worth of moves, and potentials.
   */
  @SolverInfo(id = "idle", name = "Idle")
  public static final class Idle implements Solver {
    private Answer answer = Answer.exact(new Plan());
    private int pixels;

    @Override
    public Answer solve(Problem problem) {
      if (pixels != problem.pixels()) {
        pixels = problem.pixels();
        Plan plan = new Plan();
        while (plan.size() < 2 * pixels - 1) {
          plan.add(0, 0, 1);
        }
        answer = Answer.exact(plan).withPotentials(new long[pixels], new long[pixels]);
      }
      return answer;
    }
  }

  static void measure(BenchmarkRuns runs, List<String> arguments) throws IOException {
    BenchmarkOptions options =
        new BenchmarkOptions(Map.of("parts", "overhead,solve,spread,generate"), arguments);
    BenchmarkRuns.print("| Measure | Least | Median | Most |%n|---|---|---|---|");
    for (String part : options.list("parts")) {
      switch (part) {
        case "overhead" -> overhead(runs);
        case "solve" -> solve(runs);
        case "spread" -> spread(runs);
        case "generate" -> generate(runs);
        default -> throw new IllegalArgumentException("no part " + part);
      }
    }
  }

  private static void overhead(BenchmarkRuns runs) throws IOException {
    Path idle = BenchmarkPlugin.write(runs.folder().resolve("idle.jar"), Idle.class);
    List<Result> results = runs.run("--solvers idle", List.of(idle.toString()));
    row(
        "A solver that does no work, 450 pairs at 32 (ms)",
        results.stream().mapToDouble(r -> 1000 * r.seconds()).toArray());
  }

  private static void spread(BenchmarkRuns runs) throws IOException {
    double[] scores = new double[5];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = 1000 * BenchmarkRuns.geometricMean(runs.run("--solvers multiscale", List.of()));
    }
    row("The score of multiscale, 450 pairs at 32, five runs (ms)", scores);
  }

  private static void solve(BenchmarkRuns runs) throws IOException {
    double[] solves = new double[11];
    String a = runs.image("ClassicImages", 32, 1).toString();
    String b = runs.image("ClassicImages", 32, 2).toString();
    for (int i = 0; i < solves.length; i++) {
      solves[i] = runs.seconds(List.of("solve", a, b));
    }
    row("`solve` at 32 as a whole process, eleven runs (s)", solves);
  }

  private static void generate(BenchmarkRuns runs) throws IOException {
    double[] generations = new double[3];
    for (int i = 0; i < generations.length; i++) {
      String out = runs.folder().resolve("generated-" + i).toString();
      generations[i] =
          runs.seconds(List.of("data", "generate", "--resolutions", "512", "--out", out));
    }
    row("`data generate` of 80 images at 512, three runs (s)", generations);
  }

  private static void row(String name, double[] values) {
    Arrays.sort(values);
    BenchmarkRuns.print(
        "| %s | %.3f | %.3f | %.3f |",
        name, values[0], values[values.length / 2], values[values.length - 1]);
  }
}
