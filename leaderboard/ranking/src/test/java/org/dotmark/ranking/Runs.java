package org.dotmark.ranking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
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

/** Builds runs with chosen times. Instance i is the pair 1-(i+2), and its optimum is above 2^53. */
final class Runs {
  static final double TIMEOUT = -1;
  static final double WRONG = -2;

  /** Knows the optimum of every instance that this class makes. */
  static final Evidence IMAGES =
      new Evidence() {
        @Override
        public Optional<String> flaw(SuiteRecord suite, InstanceRecord instance) {
          return Optional.empty();
        }

        @Override
        public Optional<BigDecimal> optimum(
            SuiteRecord suite, InstanceRecord instance, String cost) {
          return Optional.of(Runs.optimum(instance.target() - 2));
        }
      };

  private final String machine;
  private final List<InstanceRecord> instances;
  private final List<SolverRecord> solvers = new ArrayList<>();
  private final List<Result> results = new ArrayList<>();
  private double limit = 60;
  private String version = "1.0.0";

  Runs(String machine, int instances) {
    this.machine = machine;
    this.instances =
        IntStream.range(0, instances)
            .mapToObj(
                i ->
                    new InstanceRecord(
                        i % 2 == 0 ? "Shapes" : "WhiteNoise",
                        32,
                        1,
                        i + 2,
                        Sha256.of("source"),
                        Sha256.of("target" + i)))
            .toList();
  }

  static BigDecimal optimum(int instance) {
    return new BigDecimal("90071992547409930001").add(BigDecimal.valueOf(instance));
  }

  Runs limit(double seconds) {
    limit = seconds;
    return this;
  }

  /** Sets the version of the solvers that are added after it. */
  Runs version(String next) {
    version = next;
    return this;
  }

  Runs exact(String id, double... seconds) {
    return solver(id, true, i -> seconds[i]);
  }

  Runs solver(String id, boolean exact, IntToDoubleFunction seconds) {
    solvers.add(
        new SolverRecord(
            id,
            "The " + id,
            version,
            exact,
            false,
            List.of("squared-euclidean"),
            Map.of(),
            Sha256.of(id + version),
            "",
            "MIT",
            "",
            ""));
    for (int i = 0; i < instances.size(); i++) {
      results.add(result(id, exact, i, seconds.applyAsDouble(i)));
    }
    return this;
  }

  private Result result(String id, boolean exact, int i, double seconds) {
    boolean solved = seconds > 0;
    boolean near = solved && !exact;
    Status failure = seconds == WRONG ? Status.INFEASIBLE : Status.TIMEOUT;
    InstanceRecord instance = instances.get(i);
    return ResultBuilder.builder()
        .solver(id)
        .imageClass(instance.imageClass())
        .resolution(32)
        .source(1)
        .target(instance.target())
        .fork(1)
        .status(solved ? (exact ? Status.OPTIMAL : Status.APPROXIMATE) : failure)
        .reason(solved ? null : "as planned")
        .cost(solved ? optimum(i).multiply(new BigDecimal(exact ? "1" : "1.21")) : null)
        .precisionError(near ? 1e-5 : null)
        .relativeWassersteinError(near ? 0.1 : null)
        .seconds(solved ? seconds : limit)
        .cpuSeconds(Math.abs(seconds))
        .peakMemoryBytes(100_000_000L + i)
        .counters(Map.of("pivots", 9000L + i))
        .machine(machine)
        .enforced(new Enforced(true, true, true))
        .build();
  }

  RunResults build() {
    return new RunResults(
        RunResults.FORMAT,
        1,
        "1.0.0",
        "test",
        true,
        new SuiteRecord("custom", "custom-0123abcd", SuiteRecord.fingerprintOf(instances)),
        new RunSettings("squared-euclidean", limit, 1L << 30, 2, 1, List.of("-Xmx1g")),
        List.of(new Machine(machine, "a CPU", 2, 1L << 33, "Linux", "17")),
        solvers,
        instances,
        results);
  }

  Submission submission() {
    return new Submission(Submission.FORMAT, 1, "multiscale", build());
  }
}
