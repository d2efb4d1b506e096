package org.dotmark.transport.multiscale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dotmark.model.GroundCost.SQUARED_EUCLIDEAN;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.dotmark.problems.AwkwardProblems;
import org.dotmark.transport.support.ThreadTeam;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LowSlackArcsTest {
  @ParameterizedTest
  @EnumSource(names = {"DENSE", "ZEROS", "SCATTERED", "DISJOINT"})
  void listsExactlyTheArcsWithinTheBound(AwkwardProblems family) {
    for (int seed = 0; seed < 50; seed++) {
      MultiscaleLevel level =
          MultiscaleLevel.of(family.upTo(24, SQUARED_EUCLIDEAN, seed), ThreadTeam.ALONE);
      Random random = new Random(seed);
      double[] estimate = new double[level.pixels];
      double curvature = 2 * random.nextDouble();
      Arrays.setAll(estimate, pixel -> curvature * level.square(pixel) + random.nextInt(4));
      LowSlackArcs candidates = new LowSlackArcs(level);
      int[] potential = candidates.feasiblePotentials(estimate);
      int bound = random.nextInt(seed % 2 == 0 ? 9 : 90);
      candidates.list(potential, bound);
      for (int source = 0; source < level.pixels; source++) {
        int[] listed =
            Arrays.copyOfRange(
                candidates.targets(), candidates.first[source], candidates.first[source + 1]);
        assertThat(listed)
            .as("seed %d", seed)
            .containsExactlyInAnyOrder(within(bound, level, potential, source));
      }
    }
  }

  private static int[] within(int bound, MultiscaleLevel level, int[] potential, int source) {
    return IntStream.range(level.pixels, level.nodes)
        .filter(target -> level.mass[source] > 0 && level.mass[target] > 0)
        .filter(
            target ->
                potential[source] + potential[target] - level.product(source, target - level.pixels)
                    <= bound)
        .toArray();
  }
}
