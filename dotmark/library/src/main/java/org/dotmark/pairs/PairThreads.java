package org.dotmark.pairs;

import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.dotmark.transport.support.ThreadAllowance;

/**
 * The threads that one pair may use.
 *
 * @param most what the solver is told of
 * @param allowed how many may work at the moment; it grows as other pairs end
 */
public record PairThreads(int most, IntSupplier allowed) {
  /** For a pair on its own. More threads than the process has cores would only slow it. */
  public static PairThreads upTo(int limit) {
    int threads = Math.min(limit, Runtime.getRuntime().availableProcessors());
    return new PairThreads(threads, () -> threads);
  }

  /** Returns the number for work that cannot grow once it has begun. */
  public int now() {
    return allowed.getAsInt();
  }

  <T> T solving(Supplier<T> solver) {
    return ThreadAllowance.during(allowed, solver);
  }
}
