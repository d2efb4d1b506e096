package org.dotmark.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

/**
 * Divides some cores among the solves that run side by side. A share never shrinks. Thread-safe.
 */
final class CoreShares {
  /** The share of one thread that takes pair after pair. */
  static final class Share implements IntSupplier {
    private volatile int cores;

    @Override
    public int getAsInt() {
      return cores;
    }
  }

  private final int cores;
  private final List<Share> held = new ArrayList<>();

  /** Each holder gets at least one, even if there are more holders than cores. */
  CoreShares(int cores, int holders) {
    this.cores = cores;
    for (int holder = 0; holder < holders; holder++) {
      held.add(new Share());
    }
    divide();
  }

  synchronized List<Share> shares() {
    return List.copyOf(held);
  }

  /** Gives a share to the other holders. */
  synchronized void giveUp(Share share) {
    held.remove(share);
    divide();
  }

  private void divide() {
    for (int rank = 0; rank < held.size(); rank++) {
      held.get(rank).cores =
          Math.max(1, cores / held.size() + (rank < cores % held.size() ? 1 : 0));
    }
  }
}
