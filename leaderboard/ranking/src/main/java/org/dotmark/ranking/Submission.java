package org.dotmark.ranking;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dotmark.results.BadFileException;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.JsonFiles;
import org.dotmark.results.Pair;
import org.dotmark.results.Result;
import org.dotmark.results.RunResults;
import org.dotmark.results.SolverRecord;
import org.dotmark.results.SuiteRecord;

/**
 * What an entrant sends to an organiser.
 *
 * @param format always {@link #FORMAT}
 * @param baseline the id of the solver in the run whose times make its machine comparable
 * @param run a complete run of the entrant's solvers and the baseline
 */
public record Submission(String format, int formatVersion, String baseline, RunResults run) {
  public static final String FORMAT = "dotmark-submission";
  public static final int FORMAT_VERSION = 1;

  /**
   * Takes some solvers from a run, and the baseline from that run or another of the same instances.
   */
  public static Submission of(RunResults run, Set<String> solvers, RunResults baselineRun) {
    String baseline = Baseline.idFor(run.settings().groundCost());
    Predicate<String> entered = id -> solvers.contains(id) && !id.equals(baseline);
    Set<Pair> attempted =
        run.results().stream()
            .filter(result -> solvers.contains(result.solver()))
            .map(Pair::of)
            .collect(Collectors.toSet());
    List<InstanceRecord> instances =
        run.instances().stream().filter(i -> attempted.contains(Pair.of(i))).toList();
    List<SolverRecord> records =
        Stream.concat(
                run.solvers().stream().filter(solver -> entered.test(solver.id())),
                baselineRun.solvers().stream().filter(solver -> solver.id().equals(baseline)))
            .sorted(Comparator.comparing(SolverRecord::id))
            .toList();
    List<Result> results =
        Stream.concat(
                run.results().stream().filter(result -> entered.test(result.solver())),
                baselineRun.results().stream().filter(result -> result.solver().equals(baseline)))
            .filter(result -> attempted.contains(Pair.of(result)))
            .toList();
    SuiteRecord suite =
        new SuiteRecord(
            run.suite().kind(), run.suite().name(), SuiteRecord.fingerprintOf(instances));
    return new Submission(
        FORMAT,
        FORMAT_VERSION,
        baseline,
        new RunResults(
            run.format(),
            run.formatVersion(),
            run.productVersion(),
            run.competition(),
            run.complete(),
            suite,
            run.settings(),
            run.machines(),
            records,
            instances,
            results));
  }

  /** Reads and checks a submission, or throws {@link BadFileException}. */
  public static Submission read(Path file) {
    Submission submission = JsonFiles.read(file, Submission.class, FORMAT, FORMAT_VERSION);
    submission.check(file);
    return submission;
  }

  /** Throws {@link BadFileException} if a merge would refuse this even without any images. */
  public void check(Path source) {
    RunCheck check = new RunCheck(source.toString(), run);
    check.all();
    check.asSubmission(baseline);
  }
}
