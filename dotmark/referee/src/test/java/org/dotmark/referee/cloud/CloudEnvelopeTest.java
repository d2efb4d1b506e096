package org.dotmark.referee.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Plan;
import org.dotmark.referee.EagerThreads;
import org.dotmark.referee.SolvedClouds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CloudEnvelopeTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource
  void equalsTheMinimumOverAllPairsAndFindsAMissOfOneUnit(GroundCost cost) {
    for (int axes : new int[] {1, 2, 2, 3, 4, 5, 6, 13}) {
      for (int round = 0; round < 8; round++) {
        SolvedClouds solved = SolvedClouds.random(random, round == 0 ? 1300 : 150, axes, cost);
        CloudProblem problem = solved.problem();
        CloudBounds bounds = new CloudBounds(problem);
        long highest = Arrays.stream(solved.v()).max().orElseThrow();
        long[] heights =
            Arrays.stream(solved.v()).map(v -> (highest - v) << bounds.bits()).toArray();
        CloudEnvelope envelope = envelope(problem, heights);
        long[] ceilings = Arrays.stream(solved.u()).map(u -> u + highest).toArray();
        assertThat(envelope.firstBelow(ceilings, solved.plan())).isEmpty();
        int raised = random.nextInt(ceilings.length);
        ceilings[raised]++;
        assertThat(envelope.firstBelow(ceilings, solved.plan())).hasValue(raised);

        long noise = 1 + ((bounds.largestCost() << bounds.bits()) >> random.nextInt(50));
        Arrays.setAll(heights, y -> Math.abs(heights[y] - random.nextLong(noise)));
        assertThat(envelope(problem, heights).values()).isEqualTo(byAllPairs(problem, heights));
      }
    }
  }

  /** A far shift makes a plain box bound useless, and leaves the metric costs full of ties. */
  @ParameterizedTest
  @EnumSource
  void measuresFewOfThePairsInThePlane(GroundCost cost) {
    int points = 8192;
    int[] x = random.ints(2L * points, 0, 100_000).toArray();
    int[] y = IntStream.range(0, x.length).map(i -> x[i] + (i % 2 + 3) * 100_000).toArray();
    CloudProblem problem = SolvedClouds.posed(2, x, y, cost);
    CloudBounds bounds = new CloudBounds(problem);
    long[] heights = new long[points];
    Plan plan = new Plan();
    for (int i = 0; i < points; i++) {
      long along = 3L * (100_000 - x[2 * i]) + 4L * (100_000 - x[2 * i + 1]);
      long height =
          switch (cost) {
            case SQUARED_EUCLIDEAN, EUCLIDEAN -> 200_000 * along;
            case MANHATTAN -> 200_000 - x[2 * i] - x[2 * i + 1];
            case CHEBYSHEV -> 100_000 - x[2 * i + 1];
          };
      heights[i] = height << bounds.bits();
      plan.add(i, i, 1);
    }
    long[] ceilings = new long[points];
    Arrays.setAll(ceilings, i -> problem.cost(i, i) + (heights[i] >> bounds.bits()));
    TreeEnvelope envelope = (TreeEnvelope) envelope(problem, heights);

    assertThat(envelope.firstBelow(ceilings, plan)).isEmpty();
    assertThat(Arrays.stream(envelope.values()).map(value -> value >> bounds.bits()).toArray())
        .isEqualTo(ceilings);
    // Here each source is tied with its whole ray, whose boxes the Euclidean search must open.
    assertThat(envelope.pairs())
        .isLessThan((long) points * points / (cost == GroundCost.EUCLIDEAN ? 4 : 16));
  }

  private static CloudEnvelope envelope(CloudProblem problem, long[] heights) {
    return CloudEnvelope.of(
        problem,
        new CloudBounds(problem),
        IntStream.range(0, problem.sources()).toArray(),
        IntStream.range(0, problem.targets()).toArray(),
        heights,
        EagerThreads.THREE);
  }

  private static long[] byAllPairs(CloudProblem problem, long[] heights) {
    int bits = new CloudBounds(problem).bits();
    long[] least = new long[problem.sources()];
    Arrays.fill(least, Long.MAX_VALUE);
    for (int x = 0; x < least.length; x++) {
      for (int y = 0; y < heights.length; y++) {
        least[x] = Math.min(least[x], heights[y] + (problem.cost(x, y) << bits));
      }
    }
    return least;
  }
}
