package org.dotmark.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dotmark.results.Machine;
import org.dotmark.results.Pair;
import org.dotmark.results.Result;
import org.dotmark.results.SolverRecord;

/**
 * What one build of a solver did at one resolution. The organiser's runs on one machine add up to
 * one entry. A submission stands alone, so that nobody can add results to another's entry.
 */
final class Entry {
  /**
   * Tells entries apart.
   *
   * @param machines several only for a cluster run, which keeps each instance on one of them
   * @param submission the id of a self-reported run; empty for the organiser's
   */
  record Key(SolverRecord solver, List<String> machines, String submission) {
    static Key of(SolverRecord solver, Run run) {
      List<String> machines = run.run().machines().stream().map(Machine::id).sorted().toList();
      return new Key(solver, machines, run.selfReported() ? run.id() : "");
    }
  }

  private final Key key;
  private final List<Run> runs = new ArrayList<>();
  private final Map<Pair, List<Result>> attempts = new LinkedHashMap<>();

  Entry(Key key) {
    this.key = key;
  }

  /** Adds a run. A resumed run repeats the results of its earlier state, and those count once. */
  void add(Run run, List<Result> results) {
    runs.add(run);
    for (Result result : results) {
      List<Result> known = attempts.computeIfAbsent(Pair.of(result), pair -> new ArrayList<>(1));
      if (!known.contains(result)) {
        known.add(result);
      }
    }
  }

  Key key() {
    return key;
  }

  SolverRecord solver() {
    return key.solver();
  }

  boolean selfReported() {
    return !key.submission().isEmpty();
  }

  List<Run> runs() {
    return runs;
  }

  List<Result> attempts(Pair pair) {
    return attempts.getOrDefault(pair, List.of());
  }

  /** Returns the number of instances that it has attempted. */
  int breadth() {
    return attempts.size();
  }

  Stream<Result> results() {
    return attempts.values().stream().flatMap(List::stream);
  }

  double timeoutSeconds() {
    return runs.stream().mapToDouble(run -> run.run().settings().timeoutSeconds()).max().orElse(0);
  }

  /** Returns whether this entry says nothing that another does not. */
  boolean repeats(Entry other) {
    return solver().equals(other.solver())
        && results().allMatch(result -> other.attempts(Pair.of(result)).contains(result));
  }

  Optional<Result> wrongAnswer() {
    return results()
        .filter(result -> result.status().wrong())
        .min(Comparator.comparing(result -> Pair.of(result).toString()));
  }
}
