package org.dotmark.transport.support;

import java.util.function.IntSupplier;
import java.util.function.Supplier;

/**
 * How many members of a {@link ThreadTeam} may work. Where solves run side by side, each starts
 * with its share of the cores, and takes over those of the solves that end before it.
 */
public final class ThreadAllowance {
  private static final ThreadLocal<IntSupplier> CURRENT = new ThreadLocal<>();

  private ThreadAllowance() {}

  /**
   * Does some work, and limits the teams that it makes on this thread.
   *
   * @param allowed is asked before each job; at least 1, and never less than before
   */
  public static <T> T during(IntSupplier allowed, Supplier<T> work) {
    IntSupplier outer = CURRENT.get();
    CURRENT.set(allowed);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  static IntSupplier current() {
    IntSupplier allowed = CURRENT.get();
    return allowed == null ? () -> Integer.MAX_VALUE : allowed;
  }
}
