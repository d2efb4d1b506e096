package org.dotmark.ranking;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dotmark.results.BadFileException;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.Optimum;
import org.dotmark.results.Pair;
import org.dotmark.results.Result;
import org.dotmark.results.Run;
import org.dotmark.results.RunResults;
import org.dotmark.results.Status;
import org.dotmark.results.StoredFiles;

/** Makes and reads leaderboards. */
public final class Leaderboards {
  private Leaderboards() {}

  /** Ranks a run that this process has just refereed. */
  public static Leaderboard of(RunResults results) {
    return rank(List.of(Run.of(results, false)), optimaOf(results));
  }

  /** Reads leaderboard.json and ranks it by today's rules, or throws {@link BadFileException}. */
  public static Leaderboard read(Path file) {
    StoredFiles.Board board = StoredFiles.readLeaderboard(file);
    return rank(board.runs(), byProblem(board.optima()));
  }

  /** Returns the costs that a run's referee proved optimal. */
  static Map<Optimum.Key, BigDecimal> optimaOf(RunResults run) {
    Map<Pair, InstanceRecord> instances =
        run.instances().stream().collect(toMap(Pair::of, instance -> instance));
    Map<Optimum.Key, BigDecimal> optima = new HashMap<>();
    for (Result result : run.results()) {
      if (result.status() == Status.OPTIMAL) {
        InstanceRecord instance = requireNonNull(instances.get(Pair.of(result)));
        optima.putIfAbsent(
            Optimum.Key.of(run.settings().groundCost(), instance), requireNonNull(result.cost()));
      }
    }
    return optima;
  }

  static Map<Optimum.Key, BigDecimal> byProblem(List<Optimum> optima) {
    return optima.stream().collect(toMap(Optimum::key, Optimum::cost, (first, later) -> first));
  }

  static Leaderboard rank(List<Run> runs, Map<Optimum.Key, BigDecimal> optima) {
    List<Optimum> table =
        optima.entrySet().stream()
            .map(optimum -> optimum.getKey().costing(optimum.getValue()))
            .sorted(
                Comparator.comparing(Optimum::groundCost)
                    .thenComparing(Optimum::sourceSha256)
                    .thenComparing(Optimum::targetSha256))
            .toList();
    List<Track> tracks = Tracks.of(runs, byProblem(table)).stream().map(Ranking::track).toList();
    return new Leaderboard(
        StoredFiles.LEADERBOARD_FORMAT, StoredFiles.LEADERBOARD_VERSION, tracks, table, runs);
  }
}
