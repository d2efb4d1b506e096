package org.dotmark.cli;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Foretells the time left from the last few minutes, since the first steps are the slowest. */
final class RecentPace {
  private static final long WINDOW_NANOS = Duration.ofMinutes(3).toNanos();

  /** Before the window is full, one step in so many must be done. */
  private static final int LEAST_SHARE = 10;

  private record Step(int done, long nanos) {}

  private final Deque<Step> recent = new ArrayDeque<>();
  private volatile Optional<Duration> timeLeft = Optional.empty();
  private boolean full;

  /** Notes how many steps are done at a time of the nanosecond clock. */
  void note(int done, int total, long nanos) {
    recent.addLast(new Step(done, nanos));
    Step first = recent.removeFirst();
    while (!recent.isEmpty() && nanos - recent.getFirst().nanos() >= WINDOW_NANOS) {
      first = recent.removeFirst();
      full = true;
    }
    recent.addFirst(first);
    long steps = (long) done - first.done();
    timeLeft =
        steps > 0 && (full || steps * LEAST_SHARE >= total - first.done())
            ? Optional.of(
                Duration.ofNanos(nanos - first.nanos()).dividedBy(steps).multipliedBy(total - done))
            : Optional.empty();
  }

  /** Returns nothing while it is too early to tell. Any thread may call this. */
  Optional<Duration> timeLeft() {
    return timeLeft;
  }
}
