package org.dotmark.transport.multiscale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dotmark.model.GroundCost.SQUARED_EUCLIDEAN;

import java.util.Arrays;
import java.util.Random;
import org.dotmark.model.Answer;
import org.dotmark.model.Grid;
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

  /** Faint regions that start far off take long moves, which must not outrun the candidates. */
  @Test
  void patchesBringFaintRegionsBackInFewUpdates() {
    for (int seed = 0; seed < 12; seed++) {
      Problem problem = hillsOntoTheirMirrorImage(64, new Random(seed));
      MultiscaleLevel level = MultiscaleLevel.of(problem, ThreadTeam.ALONE);
      double[] estimate = estimateFromCoarseLevels(level);
      for (int target = 0; target < level.pixels; target++) {
        estimate[target] -= level.mass[level.pixels + target] < 100_000 ? 20 : 0;
      }
      MultiscaleSolution solution =
          new PrimalDual(new LowSlackArcs(level), estimate, level.nodes / 50).solve();
      CertifiedAnswers.cost(problem, solution.toAnswer());
      assertThat(solution.updates).isLessThan(65);
    }
  }

  private static Problem hillsOntoTheirMirrorImage(int side, Random random) {
    double across = 6 * random.nextDouble();
    double down = 6 * random.nextDouble();
    long[] source = new long[side * side];
    long[] target = new long[source.length];
    for (int pixel = 0; pixel < source.length; pixel++) {
      int row = pixel / side;
      double depth =
          StrictMath.sin(across + 7.0 * (pixel % side) / side)
              + StrictMath.sin(down + 7.0 * row / side);
      source[pixel] = 100 + random.nextInt(100) + (long) (1e9 / (1 + StrictMath.exp(10 * depth)));
      target[source.length - 1 - pixel] = source[pixel];
    }
    return new Problem(
        new Grid(side, side, source), new Grid(side, side, target), SQUARED_EUCLIDEAN);
  }

  private static double[] estimateFromCoarseLevels(MultiscaleLevel level) {
    if (level.width <= 4) {
      return new double[level.pixels];
    }
    MultiscaleLevel coarse = level.halved();
    return MultiscaleRefinement.targetPotentials(
        new PrimalDual(new LowSlackArcs(coarse), estimateFromCoarseLevels(coarse)).solve(), level);
  }

  @Test
  void endsInRoundsOfOneUpdate() {
    Problem problem = AwkwardProblems.DENSE.of(30, 30, SQUARED_EUCLIDEAN, 1);
    // The rounds with more than one update make 6 + 7 x 4 + 8 x (3 + 2) updates at most.
    assertThat(certifiedFrom(new double[problem.pixels()], problem).counters().get("iterations"))
        .isGreaterThan(74);
  }
}
