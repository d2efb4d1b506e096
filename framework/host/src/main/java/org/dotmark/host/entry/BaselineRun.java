package org.dotmark.host.entry;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.dotmark.host.Home;
import org.dotmark.host.Notices;
import org.dotmark.host.Units;
import org.dotmark.host.UsageException;
import org.dotmark.host.competition.Competition;
import org.dotmark.host.competition.DataSource;
import org.dotmark.host.competition.Pairs;
import org.dotmark.host.competition.SlurmOptions;
import org.dotmark.host.competition.SolverChoice;
import org.dotmark.host.isolation.IsolationRequest;
import org.dotmark.host.run.Arena;
import org.dotmark.host.run.Progress;
import org.dotmark.host.run.RunRequest;
import org.dotmark.host.run.ThisMachine;
import org.dotmark.host.session.Limits;
import org.dotmark.leaderboard.Baseline;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.Machine;
import org.dotmark.results.RunResults;
import org.dotmark.results.RunSettings;
import org.jspecify.annotations.Nullable;

/**
 * Times the baseline under the rules of an earlier run. It is an ordinary run in a folder of its
 * own, so it resumes, and a second submission from the same run has the same times.
 *
 * @param sources where the user says that the images are
 * @param cpus null for the host's choice
 */
public record BaselineRun(
    Home home,
    List<DataSource> sources,
    @Nullable String cpus,
    Progress progress,
    Notices notices) {
  RunResults measure(RunResults run, Path runFolder) {
    String baseline = Baseline.idFor(run.settings().groundCost());
    List<String> machines = run.machines().stream().map(Machine::id).toList();
    if (!machines.equals(List.of(ThisMachine.describe().id()))) {
      throw new UsageException(
          "the run lacks the baseline, and was made on another machine or JDK; submit it from there, or run it again with %s among its --solvers"
              .formatted(baseline));
    }
    boolean sandboxed = run.results().stream().anyMatch(result -> result.enforced().sandbox());
    IsolationRequest isolation =
        sandboxed
            ? IsolationRequest.DEFAULT
            : new IsolationRequest(
                IsolationRequest.Mode.OFF, List.of(), List.of(), List.of(), false);
    RunRequest request =
        new RunRequest(
            competition(run, baseline, images(run, runFolder)),
            List.of(),
            runFolder.resolve("baseline"),
            cpus,
            isolation,
            null,
            List.of(runFolder));
    List<RunResults> measured = new ArrayList<>();
    new Arena(home, request, progress, notices).run(outcome -> measured.add(outcome.results()));
    if (!measured.get(0).complete()) {
      throw new CancellationException();
    }
    return measured.get(0);
  }

  private DataSource images(RunResults run, Path runFolder) {
    List<DataSource> candidates =
        sources.isEmpty() ? DataNote.read(runFolder).stream().toList() : sources;
    return new Shelf(candidates, notices)
        .find(run.suite(), run.instances())
        .orElseThrow(
            () ->
                new UsageException(
                    "the run lacks the baseline, and its images (%s) are not at hand to measure it; give the run's --data, --seed or --seed-file"
                        .formatted(run.suite().name())));
  }

  /** Where classes differ in their resolutions or pairs, the run can only have asked for all. */
  private static Competition competition(RunResults run, String baseline, DataSource images) {
    Map<Integer, Map<String, Set<Pairs.Pair>>> layout =
        run.instances().stream()
            .collect(
                groupingBy(
                    InstanceRecord::resolution,
                    groupingBy(
                        InstanceRecord::imageClass,
                        mapping(i -> new Pairs.Pair(i.source(), i.target()), toSet()))));
    Pairs all = new Pairs(List.of());
    Map<Integer, Pairs> pairsAt = new TreeMap<>();
    Set<Set<String>> classes = new HashSet<>();
    layout.forEach(
        (resolution, byClass) -> {
          classes.add(byClass.keySet());
          Set<Set<Pairs.Pair>> choices = new HashSet<>(byClass.values());
          pairsAt.put(resolution, choices.size() == 1 ? listed(choices.iterator().next()) : all);
        });
    RunSettings settings = run.settings();
    return new Competition(
        run.competition(),
        images,
        classes.size() == 1 ? List.copyOf(classes.iterator().next()) : List.of(),
        List.copyOf(pairsAt.keySet()),
        all,
        pairsAt,
        Units.groundCost(settings.groundCost()),
        new Limits(
            duration(settings.timeoutSeconds()),
            settings.memoryBytes(),
            duration(settings.warmUpSeconds()),
            Limits.DEFAULT.startupTimeout()),
        settings.forks(),
        List.of(SolverChoice.named(baseline)),
        SlurmOptions.NONE);
  }

  private static Pairs listed(Set<Pairs.Pair> pairs) {
    return new Pairs(
        pairs.stream()
            .sorted(
                Comparator.comparingInt(Pairs.Pair::source).thenComparingInt(Pairs.Pair::target))
            .toList());
  }

  private static Duration duration(double seconds) {
    return Duration.ofMillis(Math.round(1000 * seconds));
  }
}
