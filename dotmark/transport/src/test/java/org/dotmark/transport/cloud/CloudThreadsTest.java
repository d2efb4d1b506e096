package org.dotmark.transport.cloud;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dotmark.model.GroundCost.SQUARED_EUCLIDEAN;

import java.lang.management.ManagementFactory;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dotmark.model.Answer;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Plan;
import org.dotmark.referee.Referee;
import org.dotmark.referee.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CloudThreadsTest {
  /** These reach the regional bids, the regional pivots, long lists, both estimates and a line. */
  @ParameterizedTest
  @CsvSource({
    "UNIFORM, SQUARED_EUCLIDEAN, 2, 12000, 12000, 0",
    "UNIFORM, SQUARED_EUCLIDEAN, 2, 5000, 4500, 3",
    "UNIFORM, MANHATTAN, 2, 5000, 700, 4",
    "UNIFORM, EUCLIDEAN, 7, 700, 700, 0",
    "WIDEST, SQUARED_EUCLIDEAN, 17, 600, 600, 2",
    "WIDEST, SQUARED_EUCLIDEAN, 1, 20000, 9000, 2"
  })
  void givesOneProvenAnswerOnAnyNumberOfThreads(
      CloudShapes shape, GroundCost cost, int dimensions, int sources, int targets, int seed) {
    CloudProblem problem = shape.problem(sources, targets, dimensions, cost, seed);
    Answer alone = CloudFlowMethod.solve(problem);
    assertThat(Referee.judge(problem, alone)).isInstanceOf(Verdict.Optimal.class);
    for (int threads : new int[] {2, 3, 8}) {
      Answer shared = CloudFlowMethod.solve(problem, threads);
      assertThat(moves(shared)).isEqualTo(moves(alone));
      assertThat(shared.potentials().orElseThrow().target())
          .isEqualTo(alone.potentials().orElseThrow().target());
      assertThat(shared.counters()).isEqualTo(alone.counters());
    }
  }

  @Test
  void stopsEarlyAtOnePlan() {
    CloudProblem problem = CloudShapes.SHIFTED.problem(3000, 3000, 2, SQUARED_EUCLIDEAN, 0);
    assertThat(moves(CloudFlowMethod.approximate(problem, 1e-3, 3)))
        .isEqualTo(moves(CloudFlowMethod.approximate(problem, 1e-3)));
  }

  @Test
  void stopsWhenInterruptedWhileItsThreadsWork() {
    CloudProblem problem =
        CloudShapes.THIN_CURVE.problem(100_000, 100_000, 3, SQUARED_EUCLIDEAN, 0);
    CompletableFuture<Answer> result = new CompletableFuture<>();
    Thread owner =
        new Thread(
            () -> {
              try {
                result.complete(CloudFlowMethod.solve(problem, 3));
              } catch (RuntimeException e) {
                result.completeExceptionally(e);
              }
            });
    owner.start();
    // The solve takes many seconds, and its threads start in the first milliseconds.
    while (ManagementFactory.getThreadMXBean().getThreadCpuTime(owner.getId()) < 100_000_000
        && !result.isDone()) {
      LockSupport.parkNanos(5_000_000);
    }
    owner.interrupt();
    assertThatThrownBy(result::join).isInstanceOf(CancellationException.class);
  }

  private static long[] moves(Answer answer) {
    Plan plan = answer.plan().orElseThrow();
    return IntStream.range(0, plan.size())
        .boxed()
        .flatMapToLong(move -> LongStream.of(plan.source(move), plan.target(move), plan.mass(move)))
        .toArray();
  }
}
