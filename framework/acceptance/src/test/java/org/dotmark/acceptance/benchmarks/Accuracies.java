package org.dotmark.acceptance.benchmarks;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.dotmark.acceptance.UserFolder;
import org.dotmark.data.ImagePair;
import org.dotmark.host.Home;
import org.dotmark.host.Notices;
import org.dotmark.host.Units;
import org.dotmark.host.competition.IsolationRequest;
import org.dotmark.host.competition.Limits;
import org.dotmark.host.discovery.InstalledSolver;
import org.dotmark.host.execution.SolverSession;
import org.dotmark.host.solve.PairSolver;
import org.dotmark.host.solve.Solution;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.referee.Referee;

/** The approximate solvers beside multiscale and POT's Sinkhorn, on pair 1-2 of each class. */
final class Accuracies {
  private static final Notices NOTICES = System.err::println;
  private static final GroundCost COST = GroundCost.SQUARED_EUCLIDEAN;
  private static final List<String> CLASSES =
      List.of(
          "WhiteNoise",
          "GRFrough",
          "GRFmoderate",
          "GRFsmooth",
          "LogGRF",
          "LogitGRF",
          "CauchyDensity",
          "Shapes",
          "ClassicImages",
          "MicroscopyImages");
  private static final List<String> SOLVERS =
      List.of("sinkhorn", "back-and-forth", "multiscale-approximate");
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "sizes",
          "32,64,128,256,512",
          "accuracies",
          "1e-1,1e-2,1e-4",
          "timeout",
          "10s",
          "pot",
          "1e-2");

  /** A short attempt is repeated within this time, and its fastest time counts. */
  private static final double REPEAT_SECONDS = 0.05;

  private final Runs runs;
  private final PairSolver host;
  private final Duration timeout;
  private final Map<String, Problem> problems = new HashMap<>();

  private Accuracies(Runs runs, PairSolver host, Duration timeout) {
    this.runs = runs;
    this.host = host;
    this.timeout = timeout;
  }

  /** Takes options as NAME=VALUE. With an empty value, that part is left out. */
  static void measure(Runs runs, List<String> arguments) {
    Map<String, String> options = new HashMap<>(DEFAULTS);
    for (String argument : arguments) {
      String[] parts = argument.split("=", 2);
      if (parts.length < 2 || options.put(parts[0], parts[1]) == null) {
        throw new IllegalArgumentException(argument + " is none of " + DEFAULTS);
      }
    }
    List<Integer> sizes = list(options.get("sizes")).stream().map(Integer::valueOf).toList();
    var pot = UserFolder.CHECKOUT.resolve("plugins/external/examples/pot-sinkhorn.solver.yaml");
    try (PairSolver host =
        PairSolver.open(
            new Home(UserFolder.INSTALLATION), List.of(pot), IsolationRequest.DEFAULT, NOTICES)) {
      Accuracies benchmark =
          new Accuracies(runs, host, Units.timeLimit("timeout", options.get("timeout")));
      if (!sizes.isEmpty()) {
        benchmark.besideMultiscale(sizes, list(options.get("accuracies")));
        benchmark.certifying(sizes.get(sizes.size() - 1));
      }
      list(options.get("pot"))
          .forEach(accuracy -> benchmark.besidePot(Double.parseDouble(accuracy)));
    }
  }

  private void besideMultiscale(List<Integer> sizes, List<String> accuracies) {
    Runs.print(
        "| Solver | Accuracy | %s |", sizes.stream().map(String::valueOf).collect(joining(" | ")));
    Runs.print("|---|---|%s", "--:|".repeat(sizes.size()));
    Map<Integer, Map<String, Solution>> exact = new HashMap<>();
    try (SolverSession session =
        session(host.solver("multiscale", COST), Limits.REFERENCE_TIMEOUT, 2000)) {
      sizes.forEach(size -> exact.put(size, solveAll(session, size, CLASSES)));
    }
    Runs.print(
        "| `multiscale` | exact | %s |",
        sizes.stream()
            .map(size -> number(1000 * mean(exact.get(size), CLASSES)) + " ms")
            .collect(joining(" | ")));
    List<String> misses = new ArrayList<>();
    for (String id : SOLVERS) {
      for (String text : accuracies) {
        double accuracy = Double.parseDouble(text);
        List<String> cells = new ArrayList<>();
        try (SolverSession session =
            session(host.solver(id, COST).askedFor(accuracy), timeout, 2000)) {
          for (int size : sizes) {
            Map<String, Solution> found = solveAll(session, size, CLASSES);
            List<String> met = classes(name -> found.get(name).reaches(accuracy));
            long faster =
                met.stream()
                    .filter(name -> seconds(found.get(name)) < seconds(exact.get(size).get(name)))
                    .count();
            cells.add(
                met.isEmpty()
                    ? "none"
                    : "%s× (%s/%s)"
                        .formatted(
                            number(mean(exact.get(size), met) / mean(found, met)),
                            faster,
                            met.size()));
            if (met.size() < CLASSES.size()) {
              misses.add(
                  "| `%s` | %s | %s | %s |".formatted(id, text, size, describeMisses(found, met)));
            }
          }
        }
        Runs.print("| `%s` | %s | %s |", id, text, String.join(" | ", cells));
      }
    }
    Runs.print(
        "%n| Solver | Accuracy | Size | Misses, with the certified error |%n|---|---|--:|---|");
    misses.forEach(line -> Runs.print("%s", line));
  }

  private static String describeMisses(Map<String, Solution> found, List<String> met) {
    List<String> parts = new ArrayList<>();
    for (String name : classes(other -> !met.contains(other))) {
      Double error = found.get(name).result().certifiedError();
      parts.add(
          name
              + " "
              + (error == null
                  ? found.get(name).result().status().id()
                  : String.format(Locale.ROOT, "%.1e", error)));
    }
    return String.join(", ", parts);
  }

  /** Times the referee in this JVM, on sinkhorn's potentials. */
  private void certifying(int size) {
    double slowest = 0;
    try (SolverSession session =
        session(host.solver("sinkhorn", COST).askedFor(0.1), Limits.REFERENCE_TIMEOUT, 0)) {
      for (Solution solution : solveAll(session, size, CLASSES).values()) {
        Answer answer = solution.answer().orElseThrow();
        long start = System.nanoTime();
        Referee.judgeAsApproximate(solution.problem(), answer);
        slowest = Math.max(slowest, (System.nanoTime() - start) / 1e9);
      }
    }
    Runs.print("%nCertifying a potential at %s takes at most %s s.", size, number(slowest));
  }

  /** POT gets, for each class, the fastest of a grid of settings that reaches the accuracy. */
  private void besidePot(double accuracy) {
    Map<String, Solution> ours;
    try (SolverSession session =
        session(host.solver("sinkhorn", COST).askedFor(accuracy), timeout, 2000)) {
      ours = solveAll(session, 32, CLASSES);
    }
    Map<String, Solution> best = new HashMap<>();
    Map<String, String> settings = new HashMap<>();
    for (String iterations : list("10,30,100,300,1000")) {
      List<String> open = classes(name -> !best.containsKey(name));
      for (String method :
          open.isEmpty() ? List.<String>of() : list("sinkhorn,sinkhorn_stabilized")) {
        for (String reg : list("3,1,0.3,0.05")) {
          Map<String, String> values =
              Map.of("method", method, "reg", reg, "numItermax", iterations, "stopThr", "0");
          try (SolverSession session =
              session(host.solver("pot-sinkhorn", COST).with(values), timeout, 0)) {
            solveAll(session, 32, open)
                .forEach(
                    (name, found) -> {
                      if (found.reaches(accuracy)
                          && (!best.containsKey(name)
                              || seconds(found) < seconds(best.get(name)))) {
                        best.put(name, found);
                        settings.put(name, String.join(", ", method, reg, iterations));
                      }
                    });
          }
        }
      }
    }
    Runs.print(
        "%n| Class at 32, to %s | `sinkhorn` (ms) | Error | POT (ms) | Error | POT's method, reg, iterations |%n|---|--:|--:|--:|--:|---|",
        accuracy);
    for (String name : CLASSES) {
      Runs.print(
          "| %s | %s | %s | %s |",
          name,
          timeAndError(ours.get(name)),
          best.containsKey(name) ? timeAndError(best.get(name)) : "missed | ",
          settings.getOrDefault(name, ""));
    }
    List<String> both = classes(name -> best.containsKey(name) && ours.get(name).reaches(accuracy));
    Runs.print(
        "| Geometric mean of %s | %s | | %s | | |",
        both.size(), number(1000 * mean(ours, both)), number(1000 * mean(best, both)));
  }

  private static String timeAndError(Solution solution) {
    return String.format(
        Locale.ROOT,
        "%s | %.1e",
        number(1000 * seconds(solution)),
        solution.result().certifiedError());
  }

  private SolverSession session(InstalledSolver solver, Duration limit, int warmUpMillis) {
    return host.session(
        solver,
        new Limits(
            limit,
            Limits.DEFAULT.memoryBytes(),
            Duration.ofMillis(warmUpMillis),
            Limits.DEFAULT.startupTimeout()));
  }

  private Map<String, Solution> solveAll(SolverSession session, int size, List<String> classes) {
    Map<String, Solution> fastest = new LinkedHashMap<>();
    for (String name : classes) {
      Problem problem = problems.computeIfAbsent(name + size, key -> read(name, size));
      double spent = 0;
      for (int tries = 0; tries < 3 && spent < REPEAT_SECONDS; tries++) {
        Solution next = host.solve(session, problem);
        spent += seconds(next);
        fastest.merge(name, next, (a, b) -> seconds(a) <= seconds(b) ? a : b);
      }
    }
    return fastest;
  }

  private Problem read(String name, int size) {
    ImagePair images =
        ImagePair.read(runs.image(name, size, 1), runs.image(name, size, 2), NOTICES::warn);
    return new Problem(images.source(), images.target(), COST);
  }

  private static List<String> classes(Predicate<String> test) {
    return CLASSES.stream().filter(test).toList();
  }

  private static double seconds(Solution solution) {
    return solution.result().seconds();
  }

  private static double mean(Map<String, Solution> found, List<String> classes) {
    return Runs.geometricMean(classes.stream().map(name -> found.get(name).result()).toList());
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, value < 1 ? "%.2f" : value < 10 ? "%.1f" : "%.0f", value);
  }

  private static List<String> list(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(",", -1));
  }
}
