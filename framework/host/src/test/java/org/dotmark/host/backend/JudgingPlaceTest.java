package org.dotmark.host.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Phaser;
import org.dotmark.host.isolation.CpuSet;
import org.dotmark.host.isolation.HostCpus;
import org.dotmark.host.judging.JudgingCpus;
import org.dotmark.referee.threads.JudgingThreads;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class JudgingPlaceTest {
  /** One CPU stands for the worker's two, so that a machine with two has one for the host. */
  @Test
  void everyThreadOfTheRefereeStaysOnTheWorkersCpus() {
    assumeTrue(HostCpus.granted().size() > 1, "needs a second CPU");
    CpuSet worker = CpuSet.of(HostCpus.granted().get(1));
    CpuSet host = affinity();
    try (JudgingPlace place = new JudgingPlace(worker, 2, false)) {
      assertThat(place.judge(JudgingPlaceTest::affinities)).containsExactly(worker, worker);
      JudgingCpus given = place.judge(cpus -> cpus);
      assertThat(given).isEqualTo(new JudgingCpus(worker, 2));
      RuntimeException failure = new IllegalStateException("a test");
      assertThatThrownBy(
              () ->
                  place.judge(
                      cpus -> {
                        throw failure;
                      }))
          .isSameAs(failure);
    }
    assertThat(affinity()).isEqualTo(host);
  }

  @Test
  void aWorkerWithOneCoreIsJudgedOnOneThreadWhereTheHostIs() {
    Thread caller = Thread.currentThread();
    try (JudgingPlace place = new JudgingPlace(CpuSet.of(0), 1, false)) {
      List<Object> seen = place.judge(cpus -> List.of(cpus, Thread.currentThread()));
      assertThat(seen).containsExactly(JudgingCpus.ONE, caller);
    }
  }

  private static List<CpuSet> affinities(JudgingCpus cpus) {
    Phaser together = new Phaser(cpus.threads());
    try (JudgingThreads threads = new JudgingThreads(cpus.threads(), 0)) {
      return threads.mapRanges(
          cpus.threads(),
          1,
          (from, to) -> {
            together.arriveAndAwaitAdvance();
            return affinity();
          });
    }
  }

  private static CpuSet affinity() {
    String field = "Cpus_allowed_list:";
    try {
      return Files.readAllLines(Path.of("/proc/thread-self/status")).stream()
          .filter(line -> line.startsWith(field))
          .map(line -> CpuSet.parse(line.substring(field.length())))
          .findAny()
          .orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
