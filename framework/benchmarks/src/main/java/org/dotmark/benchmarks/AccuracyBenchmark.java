package org.dotmark.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.dotmark.host.Installation;
import org.dotmark.host.competition.IsolationRequest;
import org.dotmark.host.isolation.CpuSet;
import org.dotmark.host.isolation.HostCpus;
import org.dotmark.host.solve.PairSolver;

/** Our Sinkhorn beside POT's, on pair 1-2 of each class and on one CPU. */
final class AccuracyBenchmark {
  private AccuracyBenchmark() {}

  static void measure(BenchmarkRuns runs, List<String> arguments) throws IOException {
    BenchmarkOptions options = new BenchmarkOptions(Map.of("accuracy", "1e-2"), arguments);
    keepToOneCpu();
    var pot = BenchmarkRuns.CHECKOUT.resolve("examples/pot-sinkhorn.solver.yaml");
    try (PairSolver host =
        PairSolver.open(
            new Installation(BenchmarkRuns.INSTALLATION),
            List.of(pot),
            IsolationRequest.DEFAULT,
            FirstPairs.NOTICES)) {
      PotSinkhorn.measure(new FirstPairs(runs, host), Double.parseDouble(options.get("accuracy")));
    }
  }

  /** Workers inherit this, so that NumPy gets one CPU as it does in a run. */
  private static void keepToOneCpu() throws IOException {
    List<Integer> cpus = HostCpus.granted();
    if (cpus.size() > 1
        && !HostCpus.keepHostOff(List.of(new CpuSet(cpus.subList(1, cpus.size()))))) {
      throw new IOException("cannot keep the benchmark to one CPU");
    }
  }
}
