package org.dotmark.benchmarks;

import static org.dotmark.benchmarks.FirstPairs.NOTICES;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dotmark.data.ImageId;
import org.dotmark.data.Suite;
import org.dotmark.data.Suites;
import org.dotmark.host.Installation;
import org.dotmark.host.competition.IsolationRequest;
import org.dotmark.host.competition.SolverLimits;
import org.dotmark.host.discovery.InstalledSolver;
import org.dotmark.host.discovery.SolverCatalog;
import org.dotmark.host.execution.SolverSession;
import org.dotmark.host.execution.WorkerLauncher;
import org.dotmark.host.isolation.CpuSet;
import org.dotmark.host.wiring.HostModule;
import org.dotmark.model.GroundCost;
import org.dotmark.model.ProblemKind;
import org.dotmark.model.TransportProblem;

/**
 * A solver pinned to one CPU, to two, and if given an earlier jar of it on one, on pair 1-2 of each
 * class. Amdahl's law turns the two times into a serial share, and that into estimates.
 */
final class CoresBenchmark {
  private static final Map<String, String> DEFAULTS =
      Map.of("classes", "", "accuracy", "", "earlier", "", "hard", "");

  private static final Duration TIMEOUT = Duration.ofMinutes(20);

  private final BenchmarkOptions options;
  private final WorkerLauncher launcher;
  private final InstalledSolver solver;
  private final List<InstalledSolver> earlier = new ArrayList<>();
  private final ProblemKind kind;
  private final GroundCost cost;

  private CoresBenchmark(String id, BenchmarkOptions options) {
    this.options = options;
    Installation home = new Installation(BenchmarkRuns.INSTALLATION);
    List<Path> jars =
        options.list("earlier").stream().map(jar -> Path.of("earlier=" + jar)).toList();
    HostModule host =
        new HostModule(
            home,
            new HostModule.Workers(jars, IsolationRequest.DEFAULT, List.of(), true, TIMEOUT),
            NOTICES);
    SolverCatalog catalog = host.catalog();
    launcher = new WorkerLauncher(home, host.isolation(), NOTICES);
    solver = catalog.get(id);
    jars.forEach(jar -> earlier.add(catalog.get(id + "-earlier")));
    kind = solver.takes(ProblemKind.IMAGES) ? ProblemKind.IMAGES : ProblemKind.CLOUDS;
    cost =
        solver.supports(kind, GroundCost.SQUARED_EUCLIDEAN)
            ? GroundCost.SQUARED_EUCLIDEAN
            : GroundCost.EUCLIDEAN;
  }

  /** Takes a solver's id, sizes between commas, and options. */
  static void measure(BenchmarkRuns runs, List<String> arguments) {
    if (arguments.size() < 2) {
      throw new IllegalArgumentException("give a solver and its sizes after DATA");
    }
    CoresBenchmark benchmark =
        new CoresBenchmark(
            arguments.get(0),
            new BenchmarkOptions(DEFAULTS, arguments.subList(2, arguments.size())));
    Suite suite =
        benchmark.kind == ProblemKind.IMAGES
            ? Suites.open(runs.data(), NOTICES::warn)
            : Suites.clouds(Suites.DEFAULT_SEED);
    for (String size : arguments.get(1).split(",", -1)) {
      benchmark.measure(suite, Integer.parseInt(size));
    }
  }

  private void measure(Suite family, int size) {
    Suite suite =
        Suites.withCompanion(family)
            .filter(each -> each.problemKind() == kind)
            .filter(each -> !each.images(each.classes().get(0), size).isEmpty())
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("there is no data of size " + size));
    List<String> classes =
        options.list("classes").isEmpty() ? suite.classes() : options.list("classes");
    BenchmarkRuns.print(
        "| At %d | One CPU (ms) | Two (ms) | Earlier (ms) |%n|---|--:|--:|--:|", size);
    try (TakingTurns turns = new TakingTurns()) {
      turns.add(session(solver, 1));
      turns.add(session(solver, 2));
      earlier.forEach(build -> turns.add(session(build, 1)));
      double[] mean = new double[2 + earlier.size()];
      for (String name : classes) {
        double[] seconds = time(turns, suite, name, size);
        printRow(name, seconds);
        for (int worker = 0; worker < mean.length; worker++) {
          mean[worker] += Math.log(seconds[worker]) / classes.size();
        }
      }
      IntStream.range(0, mean.length).forEach(worker -> mean[worker] = Math.exp(mean[worker]));
      printRow("*Geometric mean*", mean);
      for (String seed : options.list("hard")) {
        Suite hard = Suites.hard(new BigInteger(seed));
        for (String name : hard.classes()) {
          double[] seconds = time(turns, hard, name, size);
          printRow("%s, %.1f times the mean".formatted(name, seconds[0] / mean[0]), seconds);
        }
      }
      printFactors(mean);
    }
  }

  private double[] time(TakingTurns turns, Suite suite, String name, int size) {
    TransportProblem problem =
        suite
            .member(new ImageId(name, size, 1))
            .onto(suite.member(new ImageId(name, size, 2)), cost);
    return turns.time(problem, options.get("accuracy").isEmpty());
  }

  private SolverSession session(InstalledSolver build, int cores) {
    SolverLimits usual = SolverLimits.DEFAULT;
    String accuracy = options.get("accuracy");
    return new SolverSession(
        launcher,
        accuracy.isEmpty() ? build : build.askedFor(Double.parseDouble(accuracy)),
        new SolverLimits(TIMEOUT, usual.memoryBytes(), usual.warmUp(), usual.startupTimeout())
            .withCores(cores),
        new CpuSet(IntStream.range(0, cores).boxed().toList()));
  }

  private static void printRow(String name, double[] seconds) {
    BenchmarkRuns.print(
        "| %s | %s | %s | %s |",
        name,
        FirstPairs.number(1e3 * seconds[0]),
        FirstPairs.number(1e3 * seconds[1]),
        seconds.length > 2 ? FirstPairs.number(1e3 * seconds[2]) : "");
  }

  private static void printFactors(double[] mean) {
    double serial = Math.max(0, Math.min(1, 2 * mean[1] / mean[0] - 1));
    BenchmarkRuns.print(
        "%nTwo CPUs are %.2f times as fast as one. The serial share is %.0f%%, from which 8 and 32 are estimated at %.1f and %.1f times.",
        mean[0] / mean[1],
        100 * serial,
        1 / (serial + (1 - serial) / 8),
        1 / (serial + (1 - serial) / 32));
    if (mean.length > 2) {
      BenchmarkRuns.print(
          "One CPU is %.2f times as fast as the earlier jar, and two are %.2f times.",
          mean[2] / mean[0], mean[2] / mean[1]);
    }
    BenchmarkRuns.print("");
  }
}
