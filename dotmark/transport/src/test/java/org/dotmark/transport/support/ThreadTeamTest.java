package org.dotmark.transport.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadTeamTest {
  @Test
  void runsEveryNumberOnceAndNoMemberTwiceAtATime() {
    int[] runs = new int[1000];
    AtomicIntegerArray busy = new AtomicIntegerArray(4);
    try (ThreadTeam team = new ThreadTeam(4)) {
      for (int grain = 1; grain <= 300; grain++) {
        team.runRanges(
            runs.length,
            grain,
            (from, to, member) -> {
              assertThat(busy.getAndSet(member, 1)).isZero();
              for (int at = from; at < to; at++) {
                runs[at]++;
              }
              busy.set(member, 0);
            });
      }
    }
    assertThat(runs).containsOnly(300);
  }

  @Test
  void allMembersWorkAtOnceAndEndWithTheTeam() throws InterruptedException {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Phaser together = new Phaser(3);
    try (ThreadTeam team = new ThreadTeam(3)) {
      team.run(
          3,
          (task, member) -> {
            threads.add(Thread.currentThread());
            together.arriveAndAwaitAdvance();
          });
    }
    assertThat(threads.remove(Thread.currentThread())).isTrue();
    assertThat(threads).hasSize(2);
    for (Thread thread : threads) {
      thread.join();
    }
  }

  @Test
  void anotherMembersFailureReachesTheOwner() {
    Phaser together = new Phaser(2);
    OutOfMemoryError failure = new OutOfMemoryError("made up");
    ThreadTeam.Task failing =
        (task, member) -> {
          together.arriveAndAwaitAdvance();
          if (member != 0) {
            throw failure;
          }
        };
    try (ThreadTeam team = new ThreadTeam(2)) {
      assertThatThrownBy(() -> team.run(2, failing)).isSameAs(failure);
    }
  }

  @Test
  void theOwnersInterruptStopsAnotherMember() {
    Phaser together = new Phaser(2);
    ThreadTeam.Task endless =
        (task, member) -> {
          together.arriveAndAwaitAdvance();
          if (member == 0) {
            Thread.currentThread().interrupt();
          }
          while (member != 0) {
            Interrupts.check();
          }
        };
    try (ThreadTeam team = new ThreadTeam(2)) {
      assertThatThrownBy(() -> team.run(2, endless)).isInstanceOf(CancellationException.class);
    }
    assertThat(Thread.interrupted()).isTrue();
  }
}
