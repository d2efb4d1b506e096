package org.dotmark.transport.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadAllowanceTest {
  @Test
  void aTeamGrowsWithItsAllowance() {
    AtomicInteger allowed = new AtomicInteger(1);
    try (ThreadTeam team = ThreadAllowance.during(allowed::get, () -> new ThreadTeam(4))) {
      assertThat(membersAtWork(team, 1)).containsExactly(0);
      allowed.set(3);
      assertThat(membersAtWork(team, 3)).containsExactlyInAnyOrder(0, 1, 2);
    }
    try (ThreadTeam later = new ThreadTeam(4)) {
      assertThat(membersAtWork(later, 4)).hasSize(4);
    }
  }

  /** The first tasks wait for each other, and the others leave time for one member too many. */
  private static Set<Integer> membersAtWork(ThreadTeam team, int expected) {
    Set<Integer> members = ConcurrentHashMap.newKeySet();
    Phaser together = new Phaser(expected);
    team.run(
        20,
        (task, member) -> {
          members.add(member);
          if (task < expected) {
            together.arriveAndAwaitAdvance();
          }
          LockSupport.parkNanos(1_000_000);
        });
    return members;
  }
}
