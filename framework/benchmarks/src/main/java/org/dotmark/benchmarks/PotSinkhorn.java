package org.dotmark.benchmarks;

import static java.util.Objects.requireNonNull;
import static org.dotmark.benchmarks.FirstPairs.CLASSES;
import static org.dotmark.benchmarks.FirstPairs.classes;
import static org.dotmark.benchmarks.FirstPairs.mean;
import static org.dotmark.benchmarks.FirstPairs.number;
import static org.dotmark.benchmarks.FirstPairs.seconds;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dotmark.host.execution.SolverSession;
import org.dotmark.host.solve.SolvedPair;

/**
 * Our Sinkhorn beside POT's at 32. POT has no rule for an accuracy, so for each class it gets the
 * fastest of a grid of settings that reaches it, and the search is free.
 */
final class PotSinkhorn {
  private static final int SIZE = 32;
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  private final FirstPairs pairs;
  private final double accuracy;
  private final Map<String, SolvedPair> best = new HashMap<>();
  private final Map<String, String> settings = new HashMap<>();

  private PotSinkhorn(FirstPairs pairs, double accuracy) {
    this.pairs = pairs;
    this.accuracy = accuracy;
  }

  static void measure(FirstPairs pairs, double accuracy) {
    PotSinkhorn pot = new PotSinkhorn(pairs, accuracy);
    // More iterations are slower, so they are tried only on the classes that are left.
    for (String iterations : List.of("10", "30", "100", "300")) {
      List<String> open = classes(name -> !pot.best.containsKey(name));
      for (String reg : open.isEmpty() ? List.<String>of() : List.of("2", "0.5")) {
        pot.attempt(open, reg, iterations);
      }
    }
    try (SolverSession session =
        pairs.session(pairs.solver("sinkhorn").askedFor(accuracy), TIMEOUT, 2000)) {
      pot.print(pairs.solveAll(session, SIZE, CLASSES));
    }
  }

  private void attempt(List<String> classes, String reg, String iterations) {
    Map<String, String> values =
        Map.of("method", "sinkhorn", "reg", reg, "numItermax", iterations, "stopThr", "0");
    try (SolverSession session =
        pairs.session(pairs.solver("pot-sinkhorn").with(values), TIMEOUT, 0)) {
      for (Map.Entry<String, SolvedPair> entry :
          pairs.solveAll(session, SIZE, classes).entrySet()) {
        String name = entry.getKey();
        SolvedPair found = entry.getValue();
        if (found.reaches(accuracy)
            && (!best.containsKey(name) || seconds(found) < seconds(best.get(name)))) {
          best.put(name, found);
          settings.put(name, String.join(", ", reg, iterations));
        }
      }
    }
  }

  private void print(Map<String, SolvedPair> ours) {
    BenchmarkRuns.print(
        "%n| Class, to %s | `sinkhorn` (ms) | Error | POT (ms) | Error | POT's reg, iterations |%n|---|--:|--:|--:|--:|---|",
        accuracy);
    for (String name : CLASSES) {
      String theirs = best.containsKey(name) ? timeAndError(best.get(name)) : "missed | ";
      BenchmarkRuns.print(
          "| %s | %s | %s | %s |",
          name,
          timeAndError(requireNonNull(ours.get(name))),
          theirs,
          settings.getOrDefault(name, ""));
    }
    List<String> both =
        classes(name -> best.containsKey(name) && requireNonNull(ours.get(name)).reaches(accuracy));
    BenchmarkRuns.print(
        "| Geometric mean of %s | %s | | %s | | |",
        both.size(), number(1000 * mean(ours, both)), number(1000 * mean(best, both)));
  }

  private static String timeAndError(SolvedPair solution) {
    return String.format(
        Locale.ROOT,
        "%s | %.1e",
        number(1000 * seconds(solution)),
        solution.result().certifiedError());
  }
}
