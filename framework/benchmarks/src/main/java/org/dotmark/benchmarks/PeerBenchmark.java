package org.dotmark.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dotmark.results.Result;

/** The multiscale solver in turns with the added ones, on one core and pair 1-2 of each class. */
final class PeerBenchmark {
  private PeerBenchmark() {}

  /** Takes a plugin folder, and options. */
  static void measure(BenchmarkRuns runs, List<String> arguments) throws IOException {
    if (arguments.isEmpty()) {
      throw new IllegalArgumentException("give the folder of the solvers to compare with");
    }
    BenchmarkOptions options =
        new BenchmarkOptions(
            Map.of("sizes", "32,64,128", "forks", "2"), arguments.subList(1, arguments.size()));
    String flags =
        "--solvers added,multiscale --pairs 1-2 --timeout 10m --resolutions %s --forks %s"
            .formatted(options.get("sizes"), options.get("forks"));
    List<Result> results = runs.run(flags, arguments.subList(0, 1));
    BenchmarkRuns.print(
        "| Resolution | Solver | Geometric mean (ms) | Times multiscale's |%n|---|---|---|---|");
    results.stream()
        .collect(groupingBy(Result::resolution, TreeMap::new, toList()))
        .forEach(PeerBenchmark::printRows);
  }

  private static void printRows(int resolution, List<Result> track) {
    Map<String, List<Result>> bySolver =
        track.stream().collect(groupingBy(Result::solver, TreeMap::new, toList()));
    double ours = BenchmarkRuns.geometricMean(requireNonNull(bySolver.get("multiscale")));
    bySolver.forEach(
        (solver, results) -> {
          double mean = BenchmarkRuns.geometricMean(results);
          if (Double.isNaN(mean)) {
            BenchmarkRuns.print("| %s | %s | not all solved | |", resolution, solver);
          } else {
            BenchmarkRuns.print(
                "| %s | %s | %.2f | %.1f |", resolution, solver, 1000 * mean, mean / ours);
          }
        });
  }
}
