package org.dotmark.ranking;

import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.dotmark.results.BadFileException;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.JsonFiles;
import org.dotmark.results.Pair;
import org.dotmark.results.Result;
import org.dotmark.results.RunResults;
import org.dotmark.results.Status;

/** Makes and reads leaderboards. */
public final class Leaderboards {
  private Leaderboards() {}

  /** Ranks a run that this process has just refereed, so its optimal costs are certified. */
  public static Leaderboard of(RunResults results) {
    Map<Pair, InstanceRecord> instances =
        results.instances().stream().collect(toMap(Pair::of, instance -> instance));
    Map<Optimum.Key, BigDecimal> optima = new HashMap<>();
    for (Result result : results.results()) {
      InstanceRecord instance = instances.get(Pair.of(result));
      if (result.status() == Status.OPTIMAL && result.cost() != null && instance != null) {
        optima.put(Optimum.Key.of(results.settings().groundCost(), instance), result.cost());
      }
    }
    return rank(List.of(Run.of(results, false)), optima, problem -> true);
  }

  /** Reads leaderboard.json, or throws {@link BadFileException}. */
  public static Leaderboard read(Path file) {
    Leaderboard leaderboard =
        JsonFiles.read(file, Leaderboard.class, Leaderboard.FORMAT, Leaderboard.FORMAT_VERSION);
    for (Run run : leaderboard.runs()) {
      new RunCheck(file + ", run " + run.id(), run.run()).all();
    }
    for (Optimum optimum : leaderboard.optima()) {
      if (!RunCheck.isCost(optimum.cost())) {
        throw new BadFileException(file + ": the optimum " + optimum.cost() + " is out of range");
      }
    }
    return leaderboard;
  }

  /** Reads results.json and checks that its parts agree, or throws {@link BadFileException}. */
  public static RunResults readRun(Path file) {
    RunResults run = JsonFiles.readResults(file);
    new RunCheck(file.toString(), run).all();
    return run;
  }

  static Leaderboard rank(Collection<Run> runs, Map<Optimum.Key, BigDecimal> optima) {
    return rank(runs, optima, optima::containsKey);
  }

  private static Leaderboard rank(
      Collection<Run> unordered,
      Map<Optimum.Key, BigDecimal> optima,
      Predicate<Optimum.Key> certified) {
    List<Run> runs = unordered.stream().sorted(Comparator.comparing(Run::id)).toList();
    List<Track> tracks = new ArrayList<>();
    for (Field field : Field.of(runs)) {
      for (boolean exact : List.of(true, false)) {
        List<Entry> rivals = field.rivals(exact);
        if (!rivals.isEmpty()) {
          tracks.add(new Ranking(field, exact, rivals, certified).track());
        }
      }
    }
    List<Optimum> table =
        optima.entrySet().stream()
            .map(optimum -> optimum.getKey().costing(optimum.getValue()))
            .sorted(
                Comparator.comparing(Optimum::groundCost)
                    .thenComparing(Optimum::sourceSha256)
                    .thenComparing(Optimum::targetSha256))
            .toList();
    return new Leaderboard(Leaderboard.FORMAT, Leaderboard.FORMAT_VERSION, tracks, table, runs);
  }
}
