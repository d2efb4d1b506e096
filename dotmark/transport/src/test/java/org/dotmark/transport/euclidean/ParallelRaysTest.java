package org.dotmark.transport.euclidean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dotmark.model.GroundCost.EUCLIDEAN;

import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.dotmark.model.Answer;
import org.dotmark.model.Grid;
import org.dotmark.model.Problem;
import org.dotmark.testkit.CertifiedAnswers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Images for which many plans are optimal. Others take about 4 pivots for each pixel. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ParallelRaysTest {
  private static final int SIDE = 48;

  @ParameterizedTest
  @CsvSource({"512, 6, 1, 0", "5, 511, 0, 1", "48, 48, 1, 1", "512, 6, 2, 1"})
  void aRampAgainstItsMirrorImageTakesFewPivots(int width, int height, int perColumn, int perRow) {
    assertFewPivots(mirrored(width, height, (x, y) -> 1 + perColumn * x + perRow * y));
  }

  @Test
  void soDoesANoisyRamp() {
    Random random = new Random(1);
    assertFewPivots(mirrored(512, 6, (x, y) -> 10 * x + random.nextInt(300)));
  }

  @Test
  void soDoesAStripWhoseMassRunsBothWays() {
    assertFewPivots(
        new Problem(
            image(512, 6, (x, y) -> Math.abs(2 * x - 511)),
            image(512, 6, (x, y) -> 512 - Math.abs(2 * x - 511)),
            EUCLIDEAN));
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "0, -7", "3, 3", "-5, 2"})
  void soDoesAShiftWithinAnEmptyBorder(int right, int down) {
    int[] noise = new Random(2).ints(SIDE * SIDE, 1, 1000).toArray();
    IntBinaryOperator framed =
        (x, y) -> Math.min(x, y) < 7 || Math.max(x, y) >= SIDE - 7 ? 0 : noise[y * SIDE + x];
    assertFewPivots(shifted(framed, right, down));
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "3, 3", "-5, 2"})
  void aShiftThatWrapsAroundTakesTheUsualPassesAndPivots(int right, int down) {
    IntBinaryOperator waves =
        (x, y) -> (int) (2000 + 900 * Math.sin(x / 7.0 + y / 11.0) + 900 * Math.cos(y / 5.0));
    Problem problem = shifted(waves, right, down);
    Answer answer = EuclideanMethod.solve(problem);
    CertifiedAnswers.cost(problem, answer);
    assertThat(answer.counters().get("iterations")).isLessThan(15);
    assertThat(answer.counters().get("pivots")).isLessThan(8L * problem.pixels());
  }

  private static void assertFewPivots(Problem problem) {
    Answer answer = EuclideanMethod.solve(problem);
    CertifiedAnswers.cost(problem, answer);
    assertThat(answer.counters().get("pivots")).isLessThan(3L * problem.pixels() / 2);
  }

  private static Problem mirrored(int width, int height, IntBinaryOperator mass) {
    Grid source = image(width, height, mass);
    int last = width * height - 1;
    return new Problem(
        source, image(width, height, (x, y) -> (int) source.mass(last - y * width - x)), EUCLIDEAN);
  }

  private static Problem shifted(IntBinaryOperator mass, int right, int down) {
    IntBinaryOperator moved =
        (x, y) -> mass.applyAsInt(Math.floorMod(x - right, SIDE), Math.floorMod(y - down, SIDE));
    return new Problem(image(SIDE, SIDE, mass), image(SIDE, SIDE, moved), EUCLIDEAN);
  }

  private static Grid image(int width, int height, IntBinaryOperator mass) {
    long[] masses = new long[width * height];
    for (int pixel = 0; pixel < masses.length; pixel++) {
      masses[pixel] = mass.applyAsInt(pixel % width, pixel / width);
    }
    return new Grid(width, height, masses);
  }
}
