package org.dotmark.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CellThreadsTest {
  private final Map<Integer, Integer> threadsByPair = new ConcurrentHashMap<>();

  @Test
  void fewPairsShareAllCoresAndNoMore() {
    Phaser together = new Phaser(3);
    CellThreads.Visit visit =
        (row, column, threads) -> {
          threadsByPair.put(row + column, threads.now());
          together.arriveAndAwaitAdvance();
        };
    new CellThreads(3, 3, (row, column) -> row < column, visit).run(8, 8);
    assertThat(threadsByPair.values()).containsExactlyInAnyOrder(3, 3, 2);
  }

  @Test
  void manyPairsGetOneThreadEachAndTheLastTakesOverAllCores() {
    CellThreads.Visit visit =
        (row, column, threads) -> {
          threadsByPair.put(column, threads.most());
          while (column == 9 && threads.now() < 3) {
            LockSupport.parkNanos(1_000_000);
          }
        };
    new CellThreads(1, 10, (row, column) -> true, visit).run(3, 3);
    assertThat(threadsByPair.values()).hasSize(10).filteredOn(most -> most == 1).hasSize(7);
  }

  @Test
  void coresThatTheHeapHasNoRoomForGoIntoEachSolve() {
    CellThreads.Visit visit = (row, column, threads) -> threadsByPair.put(column, threads.most());
    new CellThreads(1, 3, (row, column) -> true, visit).run(1, 4);
    assertThat(List.copyOf(threadsByPair.values())).containsExactly(4, 4, 4);
  }

  @Test
  void aPairNeverGetsMoreThreadsThanThereAreCores() {
    assertThat(PairThreads.upTo(Integer.MAX_VALUE).most())
        .isEqualTo(Runtime.getRuntime().availableProcessors());
    assertThat(PairThreads.upTo(1).most()).isOne();
  }
}
