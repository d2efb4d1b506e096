package org.dotmark.ranking;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dotmark.results.Result;
import org.dotmark.results.RunResults;
import org.dotmark.results.SolverRecord;
import org.dotmark.results.SuiteRecord;

/** All entries for one suite, ground cost and resolution, in both divisions. */
record Field(Key key, List<Entry> entries) {
  record Key(String suite, String suiteKind, String groundCost, int resolution) {
    private static final Comparator<Key> ORDER =
        Comparator.comparing((Key key) -> !key.suiteKind().equals("official"))
            .thenComparing(Key::suite)
            .thenComparing(key -> !key.groundCost().equals("squared-euclidean"))
            .thenComparing(Key::groundCost)
            .thenComparingInt(Key::resolution);
  }

  static List<Field> of(List<Run> runs) {
    Map<Key, Map<Entry.Key, Entry>> fields = new TreeMap<>(Key.ORDER);
    for (Run run : runs) {
      RunResults content = run.run();
      Map<Integer, Map<String, List<Result>>> results =
          content.results().stream()
              .collect(groupingBy(Result::resolution, groupingBy(Result::solver)));
      SuiteRecord suite = content.suite();
      results.forEach(
          (resolution, bySolver) -> {
            Key key =
                new Key(suite.name(), suite.kind(), content.settings().groundCost(), resolution);
            Map<Entry.Key, Entry> entries = fields.computeIfAbsent(key, k -> new LinkedHashMap<>());
            for (SolverRecord solver : content.solvers()) {
              // A solver without results at a resolution has not entered its tracks.
              List<Result> own = bySolver.get(solver.id());
              if (own != null) {
                entries.computeIfAbsent(Entry.Key.of(solver, run), Entry::new).add(run, own);
              }
            }
          });
    }
    return fields.entrySet().stream()
        .map(field -> new Field(field.getKey(), List.copyOf(field.getValue().values())))
        .toList();
  }

  String baseline() {
    return Baseline.idFor(key.groundCost());
  }

  /**
   * Returns the entries of a division. Every submission carries the baseline, which is listed once,
   * and a submission adds nothing by repeating results that are already there.
   */
  List<Entry> rivals(boolean exact) {
    List<Entry> rivals = new ArrayList<>();
    entries.stream()
        .filter(entry -> entry.solver().exact() == exact)
        .sorted(
            Comparator.comparing(Entry::selfReported).thenComparingInt(entry -> -entry.breadth()))
        .forEachOrdered(
            entry -> {
              if (!entry.selfReported()
                  || rivals.stream().noneMatch(rival -> covers(rival, entry))) {
                rivals.add(entry);
              }
            });
    return rivals;
  }

  private boolean covers(Entry rival, Entry entry) {
    String id = entry.solver().id();
    return id.equals(rival.solver().id()) && (id.equals(baseline()) || entry.repeats(rival));
  }
}
