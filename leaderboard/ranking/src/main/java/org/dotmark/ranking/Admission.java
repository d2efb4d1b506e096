package org.dotmark.ranking;

import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dotmark.results.BadFileException;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.Optimum;
import org.dotmark.results.Pair;
import org.dotmark.results.Run;
import org.dotmark.results.RunResults;
import org.dotmark.results.SolverRecord;
import org.dotmark.results.StoredFiles;
import org.dotmark.results.Submission;

/**
 * Admits strangers' submissions to a published leaderboard. It is stricter than a {@link Merge},
 * since nobody reads the files first: each must keep to the organiser's instances, whose optima the
 * leaderboard records. So no images are needed, no cost stays unchecked, and no track is added.
 */
public final class Admission {
  private final List<Run> published;
  private final Map<Optimum.Key, BigDecimal> optima;
  private final List<Terms> tracks = new ArrayList<>();
  private final Set<String> takenIds = new HashSet<>();
  private final Map<String, Run> runs = new LinkedHashMap<>();

  /** Reads the organiser's leaderboard, which is never changed. */
  public Admission(Path leaderboard) {
    StoredFiles.Board board = StoredFiles.readLeaderboard(leaderboard);
    published = board.runs();
    optima = Leaderboards.byProblem(board.optima());
    for (Run run : published) {
      runs.put(run.id(), run);
      if (!run.selfReported()) {
        tracks.addAll(termsOf(run.run()));
        run.run().solvers().forEach(solver -> takenIds.add(solver.id()));
      }
    }
  }

  /** Adds a submission as self-reported, or throws {@link BadFileException} with the reason. */
  public Run admit(Path file) {
    Submission submission = StoredFiles.readSubmission(file);
    RunResults results = submission.run();
    Optional<String> fault =
        foreignInstance(results)
            .or(() -> noWholeTrack(results))
            .or(() -> takenId(submission))
            .or(() -> CostCheck.fault(results, optima));
    if (fault.isPresent()) {
      throw new BadFileException(file + ": " + fault.orElseThrow());
    }
    Run run = Run.of(results, true);
    runs.putIfAbsent(run.id(), run);
    return run;
  }

  /** Ranks the organiser's runs with those that were admitted. */
  public Leaderboard leaderboard() {
    return Leaderboards.rank(List.copyOf(runs.values()), optima);
  }

  /** Returns whether a leaderboard has an organiser's run that the published one lacks. */
  public boolean lacksRunsOf(Path other) {
    Set<String> ids = published.stream().map(Run::id).collect(toSet());
    return StoredFiles.readLeaderboard(other).runs().stream()
        .anyMatch(run -> !run.selfReported() && !ids.contains(run.id()));
  }

  private Optional<String> foreignInstance(RunResults results) {
    for (Terms own : termsOf(results)) {
      Set<InstanceRecord> known =
          alike(own).stream().flatMap(track -> track.instances().stream()).collect(toSet());
      for (InstanceRecord instance : own.instances()) {
        String cost = own.family().cost().id();
        if (!known.contains(instance) || !optima.containsKey(Optimum.Key.of(cost, instance))) {
          return Optional.of(
              "the leaderboard has no optimum for its %s of the %s images with the %s cost; run one of the leaderboard's competitions, such as entry, as it is"
                  .formatted(Pair.of(instance), own.family().suite(), cost));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> noWholeTrack(RunResults results) {
    for (SolverRecord solver : results.solvers()) {
      Set<Pair> attempted =
          results.results().stream()
              .filter(result -> result.solver().equals(solver.id()) && result.status().attempted())
              .map(Pair::of)
              .collect(toSet());
      if (termsOf(results).stream()
          .flatMap(own -> alike(own).stream())
          .noneMatch(
              track -> track.instances().stream().map(Pair::of).allMatch(attempted::contains))) {
        return Optional.of(
            solver.id()
                + " attempted no track in full; run one of the leaderboard's competitions, such as entry, with all of its classes and pairs");
      }
    }
    return Optional.empty();
  }

  private Optional<String> takenId(Submission submission) {
    return submission.run().solvers().stream()
        .map(SolverRecord::id)
        .filter(id -> takenIds.contains(id) && !id.equals(submission.baseline()))
        .findFirst()
        .map(
            id ->
                "'"
                    + id
                    + "' is the id of a solver that the organiser ran; submit only your own, under another id");
  }

  private List<Terms> alike(Terms own) {
    return tracks.stream().filter(track -> track.family().equals(own.family())).toList();
  }

  private static List<Terms> termsOf(RunResults run) {
    return run.instances().stream()
        .map(InstanceRecord::resolution)
        .distinct()
        .map(resolution -> Terms.of(run, resolution))
        .toList();
  }
}
