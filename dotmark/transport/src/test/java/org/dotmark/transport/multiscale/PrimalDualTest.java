package org.dotmark.transport.multiscale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dotmark.model.GroundCost.SQUARED_EUCLIDEAN;

import java.util.Arrays;
import java.util.Random;
import org.dotmark.model.Answer;
import org.dotmark.model.Problem;
import org.dotmark.problems.AwkwardProblems;
import org.dotmark.testkit.CertifiedAnswers;
import org.dotmark.transport.support.ThreadTeam;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PrimalDualTest {
  private static Answer certifiedFrom(double[] estimate, Problem problem) {
    MultiscaleLevel level = MultiscaleLevel.of(problem, ThreadTeam.ALONE);
    Answer answer = new PrimalDual(new LowSlackArcs(level), estimate).solve().toAnswer();
    CertifiedAnswers.cost(problem, answer);
    return answer;
  }

  @ParameterizedTest
  @EnumSource
  void isExactFromAnyStart(AwkwardProblems family) {
    double[] absurd = {Double.NaN, Double.POSITIVE_INFINITY, -1e300, 0};
    for (int seed = 0; seed < 30; seed++) {
      Problem problem = family.upTo(12, SQUARED_EUCLIDEAN, seed);
      Random random = new Random(seed);
      certifiedFrom(random.doubles(problem.pixels(), -100, 100).toArray(), problem);
      certifiedFrom(
          random.ints(problem.pixels(), 0, absurd.length).mapToDouble(i -> absurd[i]).toArray(),
          problem);
    }
  }

  /** Far too many excesses make patches split, run out of numbers and give up. */
  @ParameterizedTest
  @EnumSource
  void patchesAreExactWithAnyNumberOfExcesses(AwkwardProblems family) {
    for (int seed = 0; seed < 6; seed++) {
      Problem problem = family.upTo(26, SQUARED_EUCLIDEAN, seed);
      MultiscaleLevel level = MultiscaleLevel.of(problem, ThreadTeam.ALONE);
      double[] estimate = new double[level.pixels];
      Arrays.setAll(estimate, node -> 0.5 * level.square(node));
      int excessesForPatches = level.nodes >> (1 + seed);
      PrimalDual method = new PrimalDual(new LowSlackArcs(level), estimate, excessesForPatches);
      assertThat(CertifiedAnswers.cost(problem, method.solve().toAnswer()))
          .isEqualTo(CertifiedAnswers.cost(problem, MultiscaleMethod.solve(problem)));
    }
  }

  @Test
  void endsInRoundsOfOneUpdate() {
    Problem problem = AwkwardProblems.DENSE.of(30, 30, SQUARED_EUCLIDEAN, 1);
    // The rounds with more than one update make 6 + 7 x 4 + 8 x (3 + 2) updates at most.
    assertThat(certifiedFrom(new double[problem.pixels()], problem).counters().get("iterations"))
        .isGreaterThan(74);
  }
}
