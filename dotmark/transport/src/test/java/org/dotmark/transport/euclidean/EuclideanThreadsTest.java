package org.dotmark.transport.euclidean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dotmark.model.GroundCost.EUCLIDEAN;

import java.util.concurrent.atomic.AtomicInteger;
import org.dotmark.model.Answer;
import org.dotmark.model.Problem;
import org.dotmark.problems.AwkwardProblems;
import org.dotmark.testkit.CertifiedAnswers;
import org.dotmark.transport.support.ThreadAllowance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EuclideanThreadsTest {
  private static final Problem SHARED = AwkwardProblems.DENSE.of(70, 61, EUCLIDEAN, 1);

  @Test
  void theExactAnswerIsTheSameOnAnyNumberOfThreads() {
    // Large enough for its tree to be cut into parts.
    Problem problem = AwkwardProblems.DENSE.of(99, 85, EUCLIDEAN, 1);
    Answer alone = EuclideanMethod.solve(problem, 1);
    CertifiedAnswers.cost(problem, alone);
    for (int threads : new int[] {2, 3, 8}) {
      assertThat(EuclideanMethod.solve(problem, threads))
          .usingRecursiveComparison()
          .isEqualTo(alone);
    }
  }

  @Test
  void soIsTheApproximateOne() {
    assertThat(EuclideanMethod.solve(SHARED, 1e-3, 3))
        .usingRecursiveComparison()
        .isEqualTo(EuclideanMethod.solve(SHARED, 1e-3, 1));
  }

  @Test
  void onlyALargeProblemGivesJobsToOtherThreads() {
    assertThat(sharedJobs(AwkwardProblems.DENSE.of(32, 32, EUCLIDEAN, 1))).isZero();
    assertThat(sharedJobs(SHARED)).isPositive();
  }

  /** A team of several threads asks for its allowance before each job. */
  private static int sharedJobs(Problem problem) {
    AtomicInteger jobs = new AtomicInteger();
    ThreadAllowance.during(
        () -> {
          jobs.incrementAndGet();
          return 2;
        },
        () -> EuclideanMethod.solve(problem, 2));
    return jobs.get();
  }
}
