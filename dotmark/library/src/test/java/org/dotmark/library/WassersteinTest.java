package org.dotmark.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.dotmark.masses.RoundedPair;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Plan;
import org.dotmark.model.RealPlan;
import org.dotmark.pairs.ProvenOptimum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WassersteinTest {
  private static final Wasserstein W2 = Wasserstein.of(GroundCost.SQUARED_EUCLIDEAN);

  @ParameterizedTest
  @CsvSource({"SQUARED_EUCLIDEAN, 5", "EUCLIDEAN, 5", "MANHATTAN, 7", "CHEBYSHEV, 4"})
  void aPointThatMovesByThreeAndFour(GroundCost cost, double pixels) {
    int[][] from = new int[4][5];
    double[][] to = new double[4][5];
    from[0][0] = 7;
    to[3][4] = 0.25;
    Wasserstein wasserstein = Wasserstein.of(cost);
    assertThat(wasserstein.distance(Histogram.of(from), Histogram.of(to))).isEqualTo(pixels);
    assertThat(wasserstein.withPixelSize(0.5).distance(Histogram.of(from), Histogram.of(to)))
        .isEqualTo(pixels / 2);
  }

  @ParameterizedTest
  @EnumSource
  void thePlanAndThePotentialsProveTheDistance(GroundCost cost) {
    int width = 7;
    double pixelSize = 0.3;
    double[] a = SampleImages.values(35, 1);
    double[] b = SampleImages.values(35, 2);
    Transport transport =
        Wasserstein.of(cost)
            .withPixelSize(pixelSize)
            .solve(Histogram.of(width, 5, a), Histogram.of(width, 5, b));
    double[][] costs = new double[a.length][a.length];
    double[] u = transport.sourcePotential();
    double[] v = transport.targetPotential();
    for (int x = 0; x < a.length; x++) {
      for (int y = 0; y < a.length; y++) {
        long steps = cost.of(x % width - y % width, x / width - y / width);
        costs[x][y] = Math.pow(pixelSize, cost.power()) * steps / cost.scale();
        assertThat(u[x] + v[y]).isLessThanOrEqualTo(costs[x][y] + 1e-12);
      }
    }
    assertThat(Arrays.stream(u).min()).hasValue(0);

    RealPlan plan = transport.plan();
    double[] sent = new double[a.length];
    double[] received = new double[a.length];
    double total = 0;
    for (int move = 0; move < plan.size(); move++) {
      int x = plan.source(move);
      int y = plan.target(move);
      sent[x] += plan.mass(move) * Arrays.stream(a).sum();
      received[y] += plan.mass(move) * Arrays.stream(b).sum();
      total += plan.mass(move) * costs[x][y];
      assertThat(u[x] + v[y]).isCloseTo(costs[x][y], within(1e-12));
    }
    assertThat(sent).containsExactly(a, within(1e-12));
    assertThat(received).containsExactly(b, within(1e-12));
    assertThat(Math.pow(transport.distance(), cost.power())).isCloseTo(total, within(1e-12));
  }

  @Test
  void aFeasiblePlanWithoutAProofIsNeverReturned() {
    Histogram even = Histogram.of(new int[][] {{1, 1}});
    RoundedPair pair = RoundedPair.of(even.measure(), even.measure(), GroundCost.SQUARED_EUCLIDEAN);
    Plan swap = new Plan();
    swap.add(0, 1, 1);
    swap.add(1, 0, 1);
    Answer answer = Answer.exact(swap).withPotentials(new long[] {1, 1}, new long[] {0, 0});
    assertThatIllegalStateException().isThrownBy(() -> ProvenOptimum.certify(pair, answer, 1));
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptStopsASolveThatIsUnderWay(GroundCost cost) throws InterruptedException {
    List<Histogram> images = SampleImages.images(2, 512);
    CompletableFuture<RuntimeException> thrown = new CompletableFuture<>();
    Thread solver =
        new Thread(
            () -> {
              try {
                Wasserstein.of(cost).distance(images.get(0), images.get(1));
                thrown.complete(null);
              } catch (RuntimeException e) {
                thrown.complete(Thread.currentThread().isInterrupted() ? e : null);
              }
            });
    solver.start();
    while (solver.isAlive() && !inAMethod(solver.getStackTrace())) {
      LockSupport.parkNanos(1_000_000);
    }
    solver.interrupt();
    solver.join();
    assertThat(thrown.getNow(null)).isInstanceOf(CancellationException.class);
    assertThat(inAMethod(thrown.join().getStackTrace())).as("stopped before the end").isTrue();
  }

  private static boolean inAMethod(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .map(StackTraceElement::getClassName)
        .anyMatch(name -> name.matches("org\\.dotmark\\.transport\\.(?!support).*"));
  }

  @Test
  void differentSizesAreRefusedEvenWithAsManyPixels() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                W2.distance(
                    Histogram.of(new int[][] {{1, 1}}), Histogram.of(new int[][] {{1}, {1}})))
        .withMessageStartingWith("the source has 1 row of 2, but the target has 2 rows of 1");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void aPixelSizeMustBeALength(double size) {
    assertThatIllegalArgumentException().isThrownBy(() -> W2.withPixelSize(size));
  }
}
