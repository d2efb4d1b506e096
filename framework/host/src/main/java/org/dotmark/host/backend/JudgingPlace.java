package org.dotmark.host.backend;

import com.google.common.base.Throwables;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.dotmark.host.isolation.CpuSet;
import org.dotmark.host.isolation.HostCpus;
import org.dotmark.host.judging.JudgingCpus;
import org.jspecify.annotations.Nullable;

/**
 * Where one worker's answers are judged, while its next attempt waits. Several threads get only
 * that worker's CPUs, where nothing is being timed then. On the host's spare CPUs they would delay
 * the threads that stop the other workers' clocks.
 */
final class JudgingPlace implements AutoCloseable {
  private final JudgingCpus cpus;

  /** A thread on the worker's CPUs, unless the caller is to judge where it is. */
  private final @Nullable ExecutorService mover;

  private boolean moved;

  /**
   * Takes a worker's CPUs, and their number.
   *
   * @param worker {@link CpuSet#ANY} if nothing can be pinned
   * @param callerIsThere whether the calling thread is pinned to them already
   */
  JudgingPlace(CpuSet worker, int cores, boolean callerIsThere) {
    boolean moves = cores > 1 && worker.isPinned() && !callerIsThere;
    cpus = new JudgingCpus(moves || callerIsThere ? worker : CpuSet.ANY, cores);
    mover =
        moves
            ? Executors.newSingleThreadExecutor(work -> new Thread(work, "judge-" + worker))
            : null;
  }

  /** Does some judging there, and waits for it. The threads that it starts stay there too. */
  <T> T judge(Function<JudgingCpus, T> judging) {
    if (mover == null) {
      return judging.apply(cpus);
    }
    try {
      return CompletableFuture.supplyAsync(() -> judging.apply(pinned()), mover).join();
    } catch (CompletionException e) {
      Throwables.throwIfUnchecked(e.getCause() == null ? e : e.getCause());
      throw e;
    }
  }

  private JudgingCpus pinned() {
    if (!moved) {
      HostCpus.pinThisThread(cpus.pinned());
      moved = true;
    }
    return cpus;
  }

  @Override
  public void close() {
    if (mover != null) {
      mover.shutdown();
    }
  }
}
