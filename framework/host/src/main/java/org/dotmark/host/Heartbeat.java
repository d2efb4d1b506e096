package org.dotmark.host;

import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;

/** Shows that a long step is alive, until it is closed. A short step stays silent. */
public final class Heartbeat implements AutoCloseable {
  private static final long FIRST_MILLIS = 3_000;
  private static final long PERIOD_MILLIS = 10_000;

  private final Timer timer = new Timer("heartbeat", true);

  /** Says, for an activity such as "solving", "still solving, after 3 s". */
  public Heartbeat(String activity, Consumer<String> lines) {
    long start = System.nanoTime();
    TimerTask beat =
        new TimerTask() {
          @Override
          public void run() {
            long seconds = Math.round((System.nanoTime() - start) / 1e9);
            lines.accept("still " + activity + ", after " + seconds + " s");
          }
        };
    timer.schedule(beat, FIRST_MILLIS, PERIOD_MILLIS);
  }

  @Override
  public void close() {
    timer.cancel();
  }
}
