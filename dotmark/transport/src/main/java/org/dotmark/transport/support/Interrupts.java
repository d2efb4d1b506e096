package org.dotmark.transport.support;

import java.util.concurrent.CancellationException;

/** Lets a long solve stop when its thread is interrupted. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws {@link CancellationException} if the thread is interrupted, and leaves it so. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the solve was interrupted");
    }
  }
}
