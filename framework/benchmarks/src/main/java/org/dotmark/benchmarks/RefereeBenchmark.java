package org.dotmark.benchmarks;

import static org.dotmark.benchmarks.BenchmarkRuns.print;
import static org.dotmark.benchmarks.FirstPairs.number;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import org.dotmark.data.generate.CloudClass;
import org.dotmark.files.ImagePair;
import org.dotmark.model.Answer;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.model.TransportProblem;
import org.dotmark.referee.Referee;
import org.dotmark.referee.Verdict;
import org.dotmark.transport.cloud.CloudFlowMethod;
import org.dotmark.transport.euclidean.EuclideanMethod;
import org.dotmark.transport.gridflow.GridFlowMethod;
import org.dotmark.transport.multiscale.MultiscaleMethod;

/** The referee's wall time on one thread and on two, beside one solve on two, in one JVM. */
final class RefereeBenchmark {
  private static final int SEED = 7;

  /** One and two threads take turns for so long, and the least time of each counts. */
  private static final long TURNS_NANOS = 1_000_000_000;

  private static final int LEAST_TURNS = 3;

  private RefereeBenchmark() {}

  static void measure(BenchmarkRuns runs) {
    print(
        "| Problem | Cost | Solving | Certificate | On two threads | Potential | On two threads |");
    print("|---|---|--:|--:|--:|--:|--:|");
    for (GroundCost cost : GroundCost.values()) {
      images(runs, cost == GroundCost.EUCLIDEAN ? 256 : 512, cost);
    }
    clouds("Uniform2", 65_536, GroundCost.SQUARED_EUCLIDEAN);
    clouds("Uniform2", 16_384, GroundCost.EUCLIDEAN);
    clouds("Normal50", 4096, GroundCost.SQUARED_EUCLIDEAN);
    clouds("Samples1", 1 << 20, GroundCost.SQUARED_EUCLIDEAN);
  }

  private static void images(BenchmarkRuns runs, int side, GroundCost cost) {
    String name = "ClassicImages";
    ImagePair pair =
        ImagePair.read(
            runs.image(name, side, 1), runs.image(name, side, 2), FirstPairs.NOTICES::warn);
    Problem problem = new Problem(pair.source(), pair.target(), cost);
    row(
        name,
        side,
        problem,
        () ->
            switch (cost) {
              case SQUARED_EUCLIDEAN -> MultiscaleMethod.solve(problem, 2);
              case EUCLIDEAN -> EuclideanMethod.solve(problem, 2);
              case MANHATTAN, CHEBYSHEV -> GridFlowMethod.solve(problem);
            });
  }

  private static void clouds(String name, int points, GroundCost cost) {
    byte[] key = new byte[32];
    new Random(SEED).nextBytes(key);
    CloudClass family = CloudClass.labelled(name);
    CloudProblem problem =
        new CloudProblem(family.generate(points, 1, key), family.generate(points, 2, key), cost);
    row(name, points, problem, () -> CloudFlowMethod.solve(problem, 2));
  }

  private static void row(
      String name, int size, TransportProblem problem, Supplier<Answer> solver) {
    long start = System.nanoTime();
    Answer answer = solver.get();
    double solving = (System.nanoTime() - start) / 1e6;
    if (!(Referee.judge(problem, answer) instanceof Verdict.Optimal)) {
      throw new IllegalStateException("no certificate for " + problem);
    }
    double[] v =
        Arrays.stream(answer.potentials().orElseThrow().target()).asDoubleStream().toArray();
    print(
        "| `%s`, %,d | `%s` | %,.0f | %s | %s |",
        name,
        size,
        problem.groundCost().id(),
        solving,
        millis(problem, answer),
        millis(problem, Answer.fromPotential(v)));
  }

  /** Returns the cells for one thread and for two. */
  private static String millis(TransportProblem problem, Answer answer) {
    Verdict expected = Referee.judge(problem, answer);
    double[] least = {Double.MAX_VALUE, Double.MAX_VALUE};
    long end = System.nanoTime() + TURNS_NANOS;
    for (int turn = 0; turn < LEAST_TURNS || System.nanoTime() < end; turn++) {
      for (int threads = 1; threads <= 2; threads++) {
        long start = System.nanoTime();
        Verdict verdict = Referee.judge(problem, answer, threads);
        least[threads - 1] = Math.min(least[threads - 1], (System.nanoTime() - start) / 1e6);
        if (!verdict.equals(expected)) {
          throw new IllegalStateException(verdict + " differs from " + expected);
        }
      }
    }
    return number(least[0]) + " | " + number(least[1]);
  }
}
