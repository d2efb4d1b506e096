package org.dotmark.referee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.dotmark.model.Answer;
import org.dotmark.model.Grid;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Plan;
import org.dotmark.model.Problem;
import org.dotmark.model.RealPlan;
import org.dotmark.model.TransportProblem;
import org.dotmark.referee.threads.JudgingThreads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SharedJudgingTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource
  void imagesGetOneVerdictOnAnyThreads(GroundCost cost) {
    for (int round = 0; round < 10; round++) {
      Problem problem = unmoved(2 + random.nextInt(30), 2 + random.nextInt(30), cost);
      int pixels = problem.pixels();
      compareVerdicts(problem, staying(problem), new long[pixels], new long[pixels]);
    }
  }

  @ParameterizedTest
  @EnumSource
  void cloudsGetOneVerdictOnAnyThreads(GroundCost cost) {
    for (int axes : new int[] {1, 2, 3, 6}) {
      SolvedClouds solved = SolvedClouds.random(random, axes == 2 ? 2000 : 300, axes, cost);
      compareVerdicts(solved.problem(), solved.plan(), solved.u(), solved.v());
    }
  }

  /** Each wrong answer is wrong in several places, so that threads can disagree on the first. */
  private void compareVerdicts(TransportProblem problem, Plan plan, long[] u, long[] v) {
    assertThat(agreed(problem, Answer.exact(plan).withPotentials(u, v)))
        .isInstanceOf(Verdict.Optimal.class);
    long[] raised = u.clone();
    long[] lowered = v.clone();
    double[] real = Arrays.stream(v).mapToDouble(value -> value + random.nextDouble()).toArray();
    double[] broken = real.clone();
    Plan heavy = new Plan();
    RealPlan blurred = new RealPlan();
    for (int move = 0; move < plan.size(); move++) {
      int source = plan.source(move);
      int target = plan.target(move);
      boolean spoiled = move == plan.size() - 1 || random.nextInt(plan.size()) < 5;
      if (spoiled) {
        raised[source] = u[source] + 3_000_000;
        lowered[target] = v[target] - 3_000_000;
        broken[target] = Double.NaN;
      }
      heavy.add(source, target, plan.mass(move) + (spoiled ? 1 : 0));
      blurred.add(source, target, plan.mass(move) * (1 + 1e-4 * random.nextGaussian()));
    }
    agreed(problem, Answer.exact(plan).withPotentials(raised, lowered));
    for (Answer unproven :
        List.of(Answer.exact(plan), Answer.exact(plan).withPotentials(raised, v))) {
      assertThat(agreed(problem, unproven)).isInstanceOf(Verdict.Unproven.class);
    }
    for (Answer infeasible : List.of(Answer.exact(heavy), Answer.fromPotential(broken))) {
      assertThat(agreed(problem, infeasible)).isInstanceOf(Verdict.Infeasible.class);
    }
    assertThat(agreed(problem, Answer.approximate(blurred).withRealPotential(real)))
        .isInstanceOf(Verdict.Approximate.class);
  }

  private static Verdict agreed(TransportProblem problem, Answer answer) {
    Verdict alone = Referee.judge(problem, answer);
    assertThat(Referee.judge(Geometry.of(problem, EagerThreads.THREE), answer)).isEqualTo(alone);
    return alone;
  }

  @Test
  void aLargeProblemStartsTheThreadsThatItIsGivenAndASmallOneNone() {
    for (GroundCost cost : GroundCost.values()) {
      assertThat(threadsStarted(unmoved(32, 32, cost), 3)).isZero();
    }
    Problem large = unmoved(256, 256, GroundCost.SQUARED_EUCLIDEAN);
    assertThat(threadsStarted(large, 3)).isEqualTo(2);
    assertThat(threadsStarted(large, 1)).isZero();
    assertThatIllegalArgumentException().isThrownBy(() -> threadsStarted(large, 0));
  }

  /** Counts the threads that the caller makes, which are those that take on its CPU affinity. */
  private static int threadsStarted(Problem problem, int threads) {
    AtomicInteger started = new AtomicInteger();
    ThreadLocal<Boolean> inherited =
        new InheritableThreadLocal<>() {
          @Override
          protected Boolean childValue(Boolean value) {
            started.incrementAndGet();
            return value;
          }
        };
    inherited.set(true);
    long[] zeros = new long[problem.pixels()];
    try {
      assertThat(
              Referee.judge(
                  problem, Answer.exact(staying(problem)).withPotentials(zeros, zeros), threads))
          .isEqualTo(new Verdict.Optimal(BigInteger.ZERO, null));
    } finally {
      inherited.remove();
    }
    return started.get();
  }

  @Test
  void aFailureInOneRangeIsNeverTakenForAPass() {
    Error failure = new OutOfMemoryError("a test");
    JudgingThreads.RangeWork lastFails =
        (from, to) -> {
          if (to == 100) {
            throw failure;
          }
        };
    assertThatThrownBy(() -> EagerThreads.THREE.forRanges(100, 1, lastFails)).isSameAs(failure);
  }

  private Problem unmoved(int width, int height, GroundCost cost) {
    Grid image = new Grid(width, height, random.longs((long) width * height, 1, 1000).toArray());
    return new Problem(image, image, cost);
  }

  private static Plan staying(Problem problem) {
    Plan plan = new Plan();
    for (int pixel = 0; pixel < problem.pixels(); pixel++) {
      plan.add(pixel, pixel, problem.source().mass(pixel));
    }
    return plan;
  }
}
