package org.dotmark.site;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.dotmark.ranking.Leaderboard;
import org.dotmark.ranking.Leaderboards;
import org.dotmark.results.Enforced;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.Machine;
import org.dotmark.results.Result;
import org.dotmark.results.ResultBuilder;
import org.dotmark.results.RunResults;
import org.dotmark.results.RunSettings;
import org.dotmark.results.Sha256;
import org.dotmark.results.SolverRecord;
import org.dotmark.results.Status;
import org.dotmark.results.SuiteRecord;

/** Builds a run with chosen times, under a limit of 60 s. Its pairs are 1-2, 1-3 and so on. */
final class Contest {
  static final double TIMEOUT = -1;
  static final double WRONG = -2;

  /** Above 2^53, and odd, so that a double cannot hold it. */
  static final String COST = "90071992547409930001";

  private final String machine;
  private final List<InstanceRecord> instances = new ArrayList<>();
  private final List<SolverRecord> solvers = new ArrayList<>();
  private final List<Result> results = new ArrayList<>();
  private String said = "as planned";
  private String counter = "iterations";
  private double coarseError = 0.32;

  Contest(String machine, List<String> classes, int pairs, int... resolutions) {
    this.machine = machine;
    for (int resolution : resolutions) {
      for (String name : classes) {
        for (int target = 2; target < pairs + 2; target++) {
          String image = name + resolution;
          instances.add(
              new InstanceRecord(
                  name, resolution, 1, target, Sha256.of(image), Sha256.of(image + target)));
        }
      }
    }
  }

  /** Sets the reason, the output and the counter's name for the solvers added after it. */
  Contest saying(String text) {
    said = text;
    counter = text;
    return this;
  }

  /** Sets RWE x resolution for the solvers added after it. */
  Contest erring(double error) {
    coarseError = error;
    return this;
  }

  Contest exact(String id, ToDoubleFunction<InstanceRecord> seconds) {
    return solver(record(id, true, false, field -> field + " of " + id), seconds);
  }

  Contest multiscale(ToDoubleFunction<InstanceRecord> seconds) {
    return solver(record("multiscale", true, true, field -> field), seconds);
  }

  Contest approximate(String id, ToDoubleFunction<InstanceRecord> seconds) {
    return solver(record(id, false, false, field -> field + " of " + id), seconds);
  }

  static SolverRecord record(
      String id, boolean exact, boolean multiscale, Function<String, String> text) {
    return new SolverRecord(
        id,
        null,
        text.apply("Name"),
        text.apply("Version"),
        exact,
        multiscale,
        List.of("squared-euclidean"),
        Map.of(text.apply("Key"), text.apply("Value")),
        Sha256.of(id),
        text.apply("Authors"),
        text.apply("Licence"),
        text.apply("Paper"),
        text.apply("https://example.org/source").replace(' ', '-'));
  }

  Contest solver(SolverRecord solver, ToDoubleFunction<InstanceRecord> seconds) {
    solvers.add(solver);
    instances.forEach(i -> results.add(result(solver, i, seconds.applyAsDouble(i))));
    return this;
  }

  private Result result(SolverRecord solver, InstanceRecord instance, double seconds) {
    boolean solved = seconds > 0;
    boolean near = solved && !solver.exact();
    Status success = near ? Status.APPROXIMATE : Status.OPTIMAL;
    Status failure = seconds == WRONG ? Status.INFEASIBLE : Status.TIMEOUT;
    return ResultBuilder.builder()
        .solver(solver.id())
        .imageClass(instance.imageClass())
        .resolution(instance.resolution())
        .source(1)
        .target(instance.target())
        .fork(1)
        .status(solved ? success : failure)
        .reason(solved ? null : said)
        .cost(solved ? new BigDecimal(COST) : null)
        .precisionError(near ? 1e-5 * instance.target() : null)
        .relativeWassersteinError(near ? coarseError / instance.resolution() : null)
        .seconds(solved ? seconds : 60)
        .cpuSeconds(Math.abs(seconds))
        .peakMemoryBytes(100L << 20)
        .counters(Map.of(counter, (long) instance.target()))
        .machine(machine)
        .enforced(new Enforced(true, false, true))
        .output(solved ? null : List.of("first line", said))
        .build();
  }

  RunResults run() {
    return new RunResults(
        RunResults.FORMAT,
        1,
        "1.0.0",
        "test",
        null,
        true,
        new SuiteRecord("custom", "custom-0123abcd", SuiteRecord.fingerprintOf(instances)),
        new RunSettings("squared-euclidean", 60, 1L << 30, 2, 1, List.of("-Xmx1g")),
        List.of(new Machine(machine, "CPU of " + machine, 2, 1L << 33, "Linux", "17")),
        null,
        solvers,
        instances,
        results);
  }

  Leaderboard leaderboard() {
    return Leaderboards.of(run());
  }
}
