package org.dotmark.testkit;

import java.util.concurrent.atomic.AtomicInteger;

/** Counts the threads that a piece of work makes, whatever other tests do meanwhile. */
public final class StartedThreads {
  private StartedThreads() {}

  @SuppressWarnings("ThreadLocalUsage") // Each count needs a variable of its own.
  public static int during(Runnable work) {
    AtomicInteger started = new AtomicInteger();
    ThreadLocal<Boolean> inherited =
        new InheritableThreadLocal<>() {
          @Override
          protected Boolean childValue(Boolean value) {
            started.incrementAndGet();
            return value;
          }
        };
    inherited.set(true);
    try {
      work.run();
    } finally {
      inherited.remove();
    }
    return started.get();
  }
}
