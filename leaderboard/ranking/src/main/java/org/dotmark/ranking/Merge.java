package org.dotmark.ranking;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dotmark.results.BadFileException;
import org.dotmark.results.JsonFiles;
import org.dotmark.results.RunResults;

/**
 * Adds submissions, results and leaderboards to a leaderboard. The outcome depends only on the set
 * of runs and on the evidence, so neither order nor repetition matters.
 */
public final class Merge {
  /**
   * What one file brought.
   *
   * @param runs all that it holds
   * @param added how many of them were not there already
   */
  public record Contribution(Path file, String format, List<Run> runs, int added) {}

  /** The leaderboard that was written, and a contribution for each file. */
  public record Outcome(Leaderboard leaderboard, List<Contribution> contributions) {}

  private final Map<String, Sourced> runs = new LinkedHashMap<>();
  private final ImageCheck images;
  private final CostCheck costs;

  private Merge(Evidence evidence) {
    this.images = new ImageCheck(evidence);
    this.costs = new CostCheck(evidence);
  }

  /**
   * Merges files into a leaderboard, which is made if it is not there.
   *
   * @param files a run's folder stands for its results.json
   * @param dropped the ids of runs to leave out, or the starts of those ids
   * @throws BadFileException if any file is refused; the leaderboard is then left as it was
   */
  public static Outcome into(
      Path leaderboard, List<Path> files, Collection<String> dropped, Evidence evidence) {
    try (FileChannel lock = MergeLock.take(leaderboard)) {
      Merge merge = new Merge(evidence);
      if (leaderboard.toFile().length() > 0 || Files.isDirectory(leaderboard)) {
        merge.add(leaderboard, Leaderboard.FORMAT);
      }
      List<Contribution> contributions = new ArrayList<>();
      for (Path given : files) {
        Path file = Files.isDirectory(given) ? given.resolve("results.json") : given;
        contributions.add(merge.add(file, JsonFiles.formatOf(file)));
      }
      dropped.stream().distinct().forEach(id -> merge.drop(id, leaderboard));
      Leaderboard merged = merge.checkAndRank();
      JsonFiles.write(merged, leaderboard);
      return new Outcome(merged, contributions);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot lock " + leaderboard + ": " + e.getMessage(), e);
    }
  }

  private Contribution add(Path file, String format) {
    List<Run> found = read(file, format);
    int before = runs.size();
    for (Run run : found) {
      String source = format.equals(Leaderboard.FORMAT) ? file + ", run " + run.id() : "" + file;
      runs.putIfAbsent(run.id(), new Sourced(source, run));
    }
    return new Contribution(file, format, found, runs.size() - before);
  }

  private List<Run> read(Path file, String format) {
    return switch (format) {
      case Submission.FORMAT -> List.of(Run.of(Submission.read(file).run(), true));
      case RunResults.FORMAT -> List.of(Run.of(Leaderboards.readRun(file), false));
      case Leaderboard.FORMAT -> readLeaderboard(file);
      default ->
          throw new BadFileException(
              "%s has the format %s; give a submission, a results.json or a leaderboard"
                  .formatted(file, format));
    };
  }

  /** Its tracks are not looked at, since they are computed again. */
  private List<Run> readLeaderboard(Path file) {
    Leaderboard leaderboard = Leaderboards.read(file);
    leaderboard.optima().forEach(optimum -> costs.record(optimum, file.toString()));
    for (Run run : leaderboard.runs()) {
      if (!Run.of(run.run(), run.selfReported()).id().equals(run.id())) {
        throw new BadFileException(
            "%s: the run %s was edited after it was merged; restore the file, or merge the original files into a new one"
                .formatted(file, run.id()));
      }
    }
    return leaderboard.runs();
  }

  private void drop(String start, Path leaderboard) {
    List<String> matches = runs.keySet().stream().filter(id -> id.startsWith(start)).toList();
    if (matches.size() != 1 || start.isEmpty()) {
      throw new BadFileException(
          "%s: cannot drop '%s', which is the start of %s run ids; choose one from %s"
              .formatted(leaderboard, start, matches.size(), runs.keySet()));
    }
    runs.remove(matches.get(0));
  }

  private Leaderboard checkAndRank() {
    runs.values().forEach(images::check);
    runs.values().forEach(costs::check);
    return Leaderboards.rank(runs.values().stream().map(Sourced::run).toList(), costs.certified());
  }
}
