package org.dotmark.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.dotmark.masses.RawMeasure;
import org.dotmark.model.GroundCost;
import org.dotmark.transport.support.Interrupts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MatrixTest {
  private static final Wasserstein W2 = Wasserstein.of(GroundCost.SQUARED_EUCLIDEAN);

  @AfterEach
  void noThreadIsLeft() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("dotmark-distances"));
  }

  @ParameterizedTest
  @EnumSource
  void manyThreadsGiveWhatSingleCallsGive(GroundCost cost) {
    List<Histogram> images = SampleImages.images(7, 10);
    Wasserstein wasserstein = Wasserstein.of(cost).withPixelSize(2).withThreads(5);
    double[][] square = wasserstein.distances(images);
    double[][] oblong = wasserstein.distances(images.subList(0, 2), images);
    assertThat(oblong).hasDimensions(2, 7).isDeepEqualTo(new double[][] {square[0], square[1]});
    for (int row = 0; row < 7; row++) {
      for (int column = 0; column < 7; column++) {
        assertThat(square[row][column])
            .isEqualTo(wasserstein.distance(images.get(row), images.get(column)));
      }
    }
  }

  @Test
  void progressCountsEachPairOnce() {
    List<Long> seen = new ArrayList<>();
    W2.withThreads(3).withProgress(seen::add).distances(SampleImages.images(5, 4));
    assertThat(seen).isEqualTo(LongStream.rangeClosed(1, 10).boxed().toList());
  }

  @Test
  void pairsAreSolvedAtTheSameTime() {
    Phaser together = new Phaser(3);
    PairwiseDistances matrix =
        new PairwiseDistances(
            (a, b, threads) -> {
              try {
                return together.awaitAdvanceInterruptibly(together.arrive(), 1, TimeUnit.MINUTES);
              } catch (InterruptedException | TimeoutException e) {
                throw new AssertionError(e);
              }
            },
            3,
            done -> {});
    assertThat(matrix.symmetric(measures(3))[0]).containsExactly(0, 1, 1);
  }

  private static List<RawMeasure> measures(int count) {
    return SampleImages.images(count, 2).stream().map(Histogram::measure).toList();
  }

  @Test
  void noImageOrOneNeedsNoSolve() {
    assertThat(W2.distances(List.of())).isEmpty();
    assertThat(W2.distances(SampleImages.images(1, 3))).isDeepEqualTo(new double[][] {{0}});
    assertThat(W2.distances(SampleImages.images(2, 3), List.of())).hasDimensions(2, 0);
  }

  @Test
  void anImageOfAnotherSizeIsNamedBeforeAnyWork() {
    List<Histogram> images = new ArrayList<>(SampleImages.images(3, 4));
    images.addAll(SampleImages.images(1, 5));
    List<Long> seen = new ArrayList<>();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> W2.withProgress(seen::add).distances(images))
        .withMessageStartingWith("image 3 has 5 rows of 5, but image 0 has 4 rows of 4");
    assertThat(seen).isEmpty();
  }

  @Test
  void aFailureOnOneThreadReachesTheCaller() {
    Error failure = new OutOfMemoryError("a test");
    Wasserstein failing =
        W2.withProgress(
            done -> {
              throw failure;
            });
    assertThatThrownBy(() -> failing.distances(SampleImages.images(4, 4))).isSameAs(failure);
  }

  @Test
  void anInterruptReachesTheSolvesThatAreUnderWay() {
    Thread caller = Thread.currentThread();
    PairwiseDistances endless =
        new PairwiseDistances(
            (a, b, threads) -> {
              caller.interrupt();
              while (true) {
                LockSupport.park();
                Interrupts.check();
              }
            },
            2,
            done -> {});
    assertThatThrownBy(() -> endless.symmetric(measures(4)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
