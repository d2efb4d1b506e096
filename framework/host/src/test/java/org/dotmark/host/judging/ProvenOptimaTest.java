package org.dotmark.host.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.dotmark.model.Cloud;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.Grid;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProvenOptimaTest {
  static final Problem PROBLEM =
      new Problem(
          new Grid(3, 1, new long[] {1, 1, 0}),
          new Grid(3, 1, new long[] {0, 1, 1}),
          GroundCost.SQUARED_EUCLIDEAN);

  @TempDir Path cache;
  private int proofs;

  private ProvenOptima optima(Integer optimum) {
    return new ProvenOptima(
        (problem, cpus) -> {
          proofs++;
          return Optional.ofNullable(optimum).map(BigInteger::valueOf);
        },
        cache);
  }

  private static Optional<Integer> ask(ProvenOptima optima) {
    return optima.of(PROBLEM, cached -> true, JudgingCpus.ONE).map(BigDecimal::intValueExact);
  }

  @Test
  void anOptimumIsComputedOnceForAllProcesses() {
    assertThat(ask(optima(2))).contains(2);
    assertThat(ask(optima(99))).contains(2);
    assertThat(proofs).isEqualTo(1);
  }

  @Test
  void imagesKeepTheKeysThatUsersCachesHold() {
    assertThat(OptimaCache.key(PROBLEM))
        .isEqualTo("ab93b43ba56af02cb399ef5ef222b9ae38081c598d62786103b88777b8f19c1d");
  }

  @Test
  void theKeyOfCloudsCoversTheirGeometryAndMassesAndTheCost() {
    Cloud two = new Cloud(1, new int[] {0, 1}, new long[] {1, 2});
    Cloud wider = new Cloud(1, new int[] {0, 2}, new long[] {1, 2});
    Cloud turned = new Cloud(1, new int[] {0, 1}, new long[] {2, 1});
    assertThat(
            Stream.of(
                    new CloudProblem(two, two, GroundCost.MANHATTAN),
                    new CloudProblem(two, two, GroundCost.CHEBYSHEV),
                    new CloudProblem(two, wider, GroundCost.MANHATTAN),
                    new CloudProblem(wider, two, GroundCost.MANHATTAN),
                    new CloudProblem(two, turned, GroundCost.MANHATTAN))
                .map(OptimaCache::key))
        .doesNotHaveDuplicates();
  }

  @Test
  void aDamagedFileIsComputedAgain() throws IOException {
    ask(optima(2));
    Path file = cache.resolve("optima-1").resolve(OptimaCache.key(PROBLEM));
    Files.writeString(file, "7" + Files.readString(file));
    assertThat(ask(optima(2))).contains(2);
    assertThat(proofs).isEqualTo(2);
  }

  @Test
  void aCachedValueThatWouldCondemnAnAnswerIsComputedAgainAndMended() {
    ask(optima(1));
    assertThat(optima(2).of(PROBLEM, cached -> cached.intValue() == 2, JudgingCpus.ONE))
        .contains(BigDecimal.valueOf(2));
    assertThat(ask(optima(99))).contains(2);
  }

  @Test
  void aFailureIsNotRepeatedInOneRunAndNotCached() {
    ProvenOptima failing = optima(null);
    assertThat(ask(failing)).isEmpty();
    assertThat(ask(failing)).isEmpty();
    assertThat(proofs).isEqualTo(1);
    assertThat(ask(optima(2))).contains(2);
  }

  @Test
  void aCacheThatCannotBeWrittenIsPassedOver() throws IOException {
    Files.writeString(cache.resolve("optima-1"), "in the way");
    assertThat(ask(optima(2))).contains(2);
  }
}
