package org.dotmark.transport.cloud;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dotmark.model.GroundCost.SQUARED_EUCLIDEAN;

import java.util.concurrent.CancellationException;
import org.dotmark.model.Answer;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Plan;
import org.dotmark.referee.Referee;
import org.dotmark.referee.Verdict;
import org.dotmark.transport.support.ThreadTeam;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CloudFlowMethodTest {
  private static final int[] DIMENSIONS = {1, 2, 3, 5, 9};
  private static final int[] SIZES = {1, 2, 17, 40, 40, 70};

  @ParameterizedTest
  @EnumSource
  void provesItsPlanOnEveryShape(CloudShapes shape) {
    for (GroundCost cost : GroundCost.values()) {
      for (int seed = 0; seed < 36; seed++) {
        assertOptimal(
            shape.problem(
                SIZES[seed % 6], SIZES[seed / 6], DIMENSIONS[seed % 5], cost, seed + seed / 6));
      }
    }
  }

  /** These are too large for the cost matrix, and their masses are uneven. */
  @ParameterizedTest
  @EnumSource
  void provesItsPlanByColumnGeneration(CloudShapes shape) {
    int seed = 0;
    for (GroundCost cost : GroundCost.values()) {
      int dimensions = DIMENSIONS[1 + (seed + shape.name().length()) % 4];
      assertOptimal(shape.problem(350, 260, dimensions, cost, 2 + seed % 2 + 4 * seed++));
    }
  }

  /** The first pair has a dense path of its own, and the second keeps more than a leaf of costs. */
  @ParameterizedTest
  @EnumSource
  void provesItsPlanInManyDimensions(GroundCost cost) {
    assertOptimal(CloudShapes.WIDEST.problem(70, 70, 17, cost, 0));
    assertOptimal(CloudShapes.WIDEST.problem(530, 520, 17, cost, 2));
  }

  @Test
  void keepsAnAssignmentInWhichSomePointsRepeat() {
    CloudProblem few = CloudShapes.LATTICE.problem(400, 400, 4, SQUARED_EUCLIDEAN, 0);
    assertThat(new PointRepeats(few.source()).firsts).hasSizeLessThan(400);
    assertThat(new ReducedProblem(few, ThreadTeam.ALONE).level.isAssignment).isTrue();
    assertOptimal(few);
    CloudProblem many = CloudShapes.LATTICE.problem(400, 400, 2, SQUARED_EUCLIDEAN, 0);
    assertThat(new ReducedProblem(many, ThreadTeam.ALONE).level.sources()).isEqualTo(36);
  }

  /** These are too large for the cost matrix, and no multiple of the runs that are coarsened. */
  @ParameterizedTest
  @EnumSource
  void provesAnAssignmentThatStartsWithAuctions(CloudShapes shape) {
    int seed = 0;
    for (GroundCost cost : GroundCost.values()) {
      assertOptimal(shape.problem(403, 403, DIMENSIONS[1 + seed % 4], cost, 4 * seed++));
    }
  }

  /** Only this many points get the small leaves, and a tree deep enough to try its bounds. */
  @ParameterizedTest
  @CsvSource({
    "UNIFORM, SQUARED_EUCLIDEAN, 2, 1500, 1500",
    "WIDEST, SQUARED_EUCLIDEAN, 3, 2500, 90",
    "WIDEST, SQUARED_EUCLIDEAN, 4, 9000, 40",
    "WIDEST, EUCLIDEAN, 2, 9000, 40",
    "SHIFTED, MANHATTAN, 4, 9000, 40",
    "UNIFORM, CHEBYSHEV, 3, 9000, 40"
  })
  void provesItsPlanBetweenLargerClouds(
      CloudShapes shape, GroundCost cost, int dimensions, int sources, int targets) {
    assertOptimal(shape.problem(sources, targets, dimensions, cost, 4));
  }

  @ParameterizedTest
  @EnumSource
  void stopsEarlyWithinTheAccuracy(GroundCost cost) {
    CloudProblem problem = CloudShapes.THIN_CURVE.problem(700, 500, 3, cost, 0);
    assertThat(error(problem, 0.1)).isGreaterThan(1e-6).isLessThanOrEqualTo(0.1);
    assertThat(error(problem, 1e-6)).isLessThanOrEqualTo(1e-6);
    assertThatThrownBy(() -> CloudFlowMethod.approximate(problem, Double.NaN))
        .hasMessage("the accuracy must be a positive number, not NaN");
  }

  @ParameterizedTest
  @EnumSource
  void takesTheMostDimensions(GroundCost cost) {
    assertOptimal(CloudShapes.WIDEST.problem(40, 30, 4096, cost, 2));
  }

  @Test
  void takesVeryUnequalSizes() {
    assertOptimal(CloudShapes.WIDEST.problem(1, 100_000, 2, SQUARED_EUCLIDEAN, 0));
    assertOptimal(CloudShapes.UNIFORM.problem(20_000, 3, 2, SQUARED_EUCLIDEAN, 0));
  }

  @Test
  void stopsWhenInterrupted() {
    CloudProblem problem = CloudShapes.UNIFORM.problem(100, 100, 2, SQUARED_EUCLIDEAN, 0);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> CloudFlowMethod.solve(problem))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private static double error(CloudProblem problem, double accuracy) {
    Answer answer = CloudFlowMethod.approximate(problem, accuracy);
    var bounds = (Verdict.Approximate) Referee.judgeAsApproximate(problem, answer);
    double ratio =
        bounds.upperBound().orElseThrow().doubleValue()
            / bounds.lowerBound().orElseThrow().doubleValue();
    return Math.pow(ratio, 1.0 / problem.groundCost().power()) - 1;
  }

  /** Checks all pairs, and so relies on no search. */
  private static void assertOptimal(CloudProblem problem) {
    Answer answer = CloudFlowMethod.solve(problem);
    Plan plan = answer.plan().orElseThrow();
    long[] u = answer.potentials().orElseThrow().source();
    long[] v = answer.potentials().orElseThrow().target();
    long[] sent = new long[u.length];
    long[] received = new long[v.length];
    int faults = 0;
    for (int move = 0; move < plan.size(); move++) {
      int from = plan.source(move);
      int to = plan.target(move);
      sent[from] += plan.mass(move);
      received[to] += plan.mass(move);
      faults += plan.mass(move) > 0 && u[from] + v[to] == problem.cost(from, to) ? 0 : 1;
    }
    for (int from = 0; from < u.length; from++) {
      faults += Math.abs(u[from]) > 1L << 50 ? 1 : 0;
      for (int to = 0; to < v.length && sent[from] > 0; to++) {
        faults += received[to] > 0 && u[from] + v[to] > problem.cost(from, to) ? 1 : 0;
      }
    }
    assertThat(sent).isEqualTo(problem.sourceMasses());
    assertThat(received).isEqualTo(problem.targetMasses());
    assertThat(faults).as("%s", problem).isZero();
  }
}
