package org.dotmark.ranking;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dotmark.results.BadFileException;
import org.dotmark.results.CertifiedOptimum;
import org.dotmark.results.InstancePair;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.RunResults;
import org.dotmark.results.SolverRecord;
import org.dotmark.results.StoredFiles;
import org.dotmark.results.StoredRun;
import org.dotmark.results.SuiteRecord;

/**
 * Admits strangers' submissions to a published leaderboard. It is stricter than a {@link
 * LeaderboardMerge}, since nobody reads the files first: each must keep to instances whose optima
 * are known: the organiser's, and those of a published table. So no images are needed, no cost
 * stays unchecked, and no track is added.
 */
public final class SubmissionAdmission {
  private final List<StoredRun> published;
  private final SealedRuns sealed;
  private final Map<CertifiedOptimum.Key, BigDecimal> optima;
  private final List<TrackTerms> tracks = new ArrayList<>();
  private final List<SolverRecord> organisers;
  private final List<SolverRecord> bundled;
  private final RunEvidence table;
  private final Map<String, StoredRun> runs = new LinkedHashMap<>();
  private final Map<String, Path> files = new HashMap<>();

  /**
   * Reads the organiser's leaderboard, which is never changed.
   *
   * @param bundled the solvers that come with the product, which are nobody's to submit
   * @param table knows further instances, which a submission may have besides a whole track
   */
  public SubmissionAdmission(Path leaderboard, List<SolverRecord> bundled, RunEvidence table) {
    StoredFiles.Board board = StoredFiles.readLeaderboard(leaderboard);
    this.bundled = bundled;
    this.table = table;
    sealed = new SealedRuns(board.contest());
    published = board.runs().stream().map(sealed::toStore).toList();
    optima = new HashMap<>(Leaderboards.byProblem(board.optima()));
    organisers = EntryNames.organisers(published);
    for (StoredRun run : published) {
      runs.put(run.id(), run);
      files.put(run.id(), leaderboard);
      if (!run.selfReported()) {
        tracks.addAll(termsOf(run.run()));
      }
    }
  }

  /** Adds a submission as self-reported, or throws {@link BadFileException} with the reason. */
  public StoredRun admit(Path file) {
    RunResults results = StoredFiles.readSubmission(file).run();
    StoredRun run = sealed.toStore(StoredRun.of(results, true));
    Map<CertifiedOptimum.Key, BigDecimal> known = new HashMap<>();
    Optional<String> fault =
        findOptima(results, known)
            .or(() -> noWholeTrack(results))
            .or(() -> takenId(results))
            .or(
                () ->
                    EntryNames.relabelled(
                        results, Stream.concat(organisers.stream(), bundled.stream()).toList()))
            .or(() -> CostCheck.fault(results, known))
            .or(() -> CredibleTimes.fault(results, published))
            .or(() -> runs.containsKey(run.id()) ? Optional.empty() : rival(results, file));
    if (fault.isPresent()) {
      throw new BadFileException(file + ": " + fault.orElseThrow());
    }
    known.forEach(optima::putIfAbsent);
    runs.putIfAbsent(run.id(), run);
    files.putIfAbsent(run.id(), file);
    return run;
  }

  /** Ranks the organiser's runs with those that were admitted. */
  public Leaderboard leaderboard() {
    return Leaderboards.rank(
        List.copyOf(runs.values()), optima, sealed.contest(), RankingRules.CURRENT);
  }

  /** Returns whether a leaderboard has an organiser's run that the published one lacks. */
  public boolean lacksRunsOf(Path other) {
    Set<String> ids = published.stream().map(StoredRun::id).collect(toSet());
    return StoredFiles.readLeaderboard(other).runs().stream()
        .anyMatch(run -> !run.selfReported() && !ids.contains(sealed.toStore(run).id()));
  }

  /** Collects the optima of a run, or names an instance that has none. */
  private Optional<String> findOptima(
      RunResults results, Map<CertifiedOptimum.Key, BigDecimal> found) {
    for (TrackTerms own : termsOf(results)) {
      Set<InstanceRecord> known =
          alike(own).stream().flatMap(track -> track.instances().stream()).collect(toSet());
      for (InstanceRecord instance : own.instances()) {
        String cost = own.family().cost().id();
        CertifiedOptimum.Key key = CertifiedOptimum.Key.of(cost, instance);
        Optional<BigDecimal> optimum =
            Optional.ofNullable(known.contains(instance) ? optima.get(key) : null)
                .or(() -> fromTable(results.suite(), instance, cost));
        optimum.ifPresent(value -> found.put(key, value));
        if (optimum.isEmpty()) {
          return Optional.of(
              "the leaderboard has no optimum for its %s of the %s images with the %s cost; run one of the leaderboard's competitions, such as entry, as it is"
                  .formatted(InstancePair.of(instance), own.family().suite(), cost));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<BigDecimal> fromTable(SuiteRecord suite, InstanceRecord instance, String cost) {
    return table.flaw(suite, instance).isEmpty()
        ? table.optimum(suite, instance, cost)
        : Optional.empty();
  }

  private Optional<String> noWholeTrack(RunResults results) {
    for (SolverRecord solver : results.solvers()) {
      Set<InstancePair> attempted =
          results.results().stream()
              .filter(result -> result.solver().equals(solver.id()) && result.status().attempted())
              .map(InstancePair::of)
              .collect(toSet());
      if (termsOf(results).stream()
          .flatMap(own -> alike(own).stream())
          .noneMatch(
              track ->
                  track.instances().stream().map(InstancePair::of).allMatch(attempted::contains))) {
        return Optional.of(
            solver.id()
                + " attempted no track in full; run one of the leaderboard's competitions, such as entry, with all of its classes and pairs");
      }
    }
    return Optional.empty();
  }

  private Optional<String> takenId(RunResults results) {
    if (EntryNames.entered(results).findAny().isEmpty()) {
      return Optional.of("it holds nothing but the baseline; submit a solver of your own");
    }
    return EntryNames.entered(results)
        .map(SolverRecord::id)
        .filter(id -> organisers.stream().anyMatch(solver -> solver.id().equals(id)))
        .findFirst()
        .map(EntryNames::taken);
  }

  /** Two files share an id only if they hold one owner's build, in different competitions. */
  private Optional<String> rival(RunResults results, Path file) {
    for (StoredRun other : runs.values()) {
      if (!other.selfReported()) {
        continue;
      }
      boolean apart =
          owner(file).equals(owner(requireNonNull(files.get(other.id()))))
              && Collections.disjoint(termsOf(results), termsOf(other.run()));
      // The organiser merged what the leaderboard holds, and a new version of that may follow.
      Optional<String> id =
          published.contains(other)
              ? EntryNames.sharedWithStranger(results, other.run())
              : EntryNames.namesake(
                  results, other.run(), (own, theirs) -> !apart || !own.equals(theirs));
      if (id.isPresent()) {
        return Optional.of(
            "'%s' is the id of an entry in %s too; choose another id, or to update that entry, replace its file"
                .formatted(id.orElseThrow(), files.get(other.id())));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the account in a name such as solver.by-123.json, which only that account can write.
   */
  private static String owner(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?s).*?(\\.by-\\d+)?\\.json$", "$1");
  }

  private List<TrackTerms> alike(TrackTerms own) {
    return tracks.stream().filter(track -> track.family().equals(own.family())).toList();
  }

  private static List<TrackTerms> termsOf(RunResults run) {
    return run.instances().stream()
        .map(InstanceRecord::resolution)
        .distinct()
        .map(resolution -> TrackTerms.of(run, resolution))
        .toList();
  }
}
