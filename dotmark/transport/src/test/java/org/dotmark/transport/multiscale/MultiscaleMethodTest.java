package org.dotmark.transport.multiscale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dotmark.model.GroundCost.SQUARED_EUCLIDEAN;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dotmark.model.Answer;
import org.dotmark.model.Plan;
import org.dotmark.model.Problem;
import org.dotmark.problems.AwkwardProblems;
import org.dotmark.testkit.CertifiedAnswers;
import org.dotmark.transport.support.ThreadTeam;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MultiscaleMethodTest {
  private static final Problem DENSE = AwkwardProblems.DENSE.of(70, 64, SQUARED_EUCLIDEAN, 1);

  @Test
  void threadsGetTheSamePotentials() {
    List<CompletableFuture<Answer>> answers =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> MultiscaleMethod.solve(DENSE), task -> new Thread(task).start()))
            .limit(3)
            .toList();
    Answer alone = MultiscaleMethod.solve(DENSE);
    assertThat(answers)
        .allSatisfy(
            answer -> assertThat(answer.join()).usingRecursiveComparison().isEqualTo(alone));
  }

  /** The images have several tiles of every kind, and sides that no tile divides. */
  @ParameterizedTest
  @EnumSource(names = {"DENSE", "ZEROS"})
  void anyNumberOfThreadsGivesTheSameAnswer(AwkwardProblems family) {
    Problem problem = family.of(150, 131, SQUARED_EUCLIDEAN, 1);
    Answer alone = MultiscaleMethod.solve(problem);
    CertifiedAnswers.cost(problem, alone);
    for (int threads : new int[] {2, 7}) {
      assertThat(numbersOf(MultiscaleMethod.solve(problem, threads))).isEqualTo(numbersOf(alone));
    }
  }

  private static long[] numbersOf(Answer answer) {
    Plan plan = answer.plan().orElseThrow();
    return IntStream.range(0, plan.size())
        .boxed()
        .flatMapToLong(move -> LongStream.of(plan.source(move), plan.target(move), plan.mass(move)))
        .toArray();
  }

  @Test
  void coolingGivesTheSameEstimateOnAnyTeam() {
    Problem problem = AwkwardProblems.DENSE.of(170, 160, SQUARED_EUCLIDEAN, 1);
    assertThat(cooled(problem, 3)).isEqualTo(cooled(problem, 1));
  }

  private static double[] cooled(Problem problem, int threads) {
    try (ThreadTeam team = new ThreadTeam(threads)) {
      MultiscaleLevel level = MultiscaleLevel.of(problem, team);
      double[] estimate = new double[level.pixels];
      Arrays.setAll(estimate, node -> 0.5 * level.square(node));
      EntropicWarmStart.improve(new LowSlackArcs(level), estimate, 1);
      return estimate;
    }
  }

  @Test
  void stopsWhenInterrupted() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> MultiscaleMethod.solve(DENSE))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void coolingLeavesAFiniteEstimateForAnyMasses(AwkwardProblems family) {
    for (int seed = 0; seed < 10; seed++) {
      Problem problem = family.upTo(20, SQUARED_EUCLIDEAN, seed);
      LowSlackArcs candidates = new LowSlackArcs(MultiscaleLevel.of(problem, ThreadTeam.ALONE));
      double[] estimate = new Random(seed).doubles(problem.pixels(), -100, 100).toArray();
      EntropicWarmStart.improve(candidates, estimate, 1 << (seed + 3));
      assertThat(Arrays.stream(estimate)).allMatch(Double::isFinite);
      CertifiedAnswers.cost(problem, new PrimalDual(candidates, estimate).solve().toAnswer());
    }
  }

  @ParameterizedTest
  @EnumSource
  void thinningKeepsTheTotalsOnFewPixels(AwkwardProblems family) {
    Problem problem = family.of(16, 12, SQUARED_EUCLIDEAN, 1);
    MultiscaleLevel thin = MassThinning.of(MultiscaleLevel.of(problem, ThreadTeam.ALONE), 4);
    assertThat(Arrays.stream(thin.mass, 0, thin.pixels).sum())
        .isEqualTo(Arrays.stream(thin.mass, thin.pixels, thin.nodes).sum())
        .isEqualTo(problem.source().total());
    assertThat(thin.nodesWithMass()).isLessThanOrEqualTo(2 * 2 * 4 * 3);
  }
}
