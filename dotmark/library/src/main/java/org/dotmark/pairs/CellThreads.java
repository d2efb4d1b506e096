package org.dotmark.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.LongStream;
import org.dotmark.masses.PointMeasure;
import org.dotmark.masses.RawMeasure;
import org.dotmark.transport.support.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * Visits the cells of one matrix on several threads. They draw cells from a counter, so there is no
 * queue of pairs. Threads go to pairs first. Any that are left over, or that find no pair left, go
 * to the solves that are under way. The first failure ends the work, and no thread outlives the
 * call.
 */
public final class CellThreads {
  /** What one solve may take of the heap. With many cores, large inputs would not all fit. */
  private static final long BYTES_PER_PLACE = 1024;

  private static final long BYTES_PER_COORDINATE = 48;

  /** Says which cells are to be filled. */
  public interface Wanted {
    boolean cell(int row, int column);
  }

  /** Fills one cell. */
  public interface Visit {
    void cell(int row, int column, PairThreads threads);
  }

  private final AtomicLong nextCell = new AtomicLong();
  private final AtomicLong waiting = new AtomicLong();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final List<Thread> threads = new ArrayList<>();
  private final int columns;
  private final long cells;
  private final Wanted wanted;
  private final Visit visit;

  CellThreads(int rows, int columns, Wanted wanted, Visit visit) {
    this.columns = columns;
    this.wanted = wanted;
    this.visit = visit;
    cells = (long) rows * columns;
    waiting.set(LongStream.range(0, cells).filter(this::isWanted).count());
  }

  /** Visits each wanted cell once, with no more at a time than the heap has room for. */
  public static void forEach(
      List<RawMeasure> rows, List<RawMeasure> columns, int maxThreads, Wanted wanted, Visit visit) {
    Interrupts.check();
    long fitting = Runtime.getRuntime().maxMemory() / Math.max(need(rows), need(columns));
    new CellThreads(rows.size(), columns.size(), wanted, visit)
        .run((int) Math.min(maxThreads, Math.max(1, fitting)), PairThreads.upTo(maxThreads).most());
  }

  private static long need(List<RawMeasure> measures) {
    long most = 1;
    for (RawMeasure measure : measures) {
      int dimensions = measure instanceof PointMeasure points ? points.dimensions() : 0;
      most = Math.max(most, measure.size() * (BYTES_PER_PLACE + BYTES_PER_COORDINATE * dimensions));
    }
    return most;
  }

  void run(int mostAtOnce, int cores) {
    int atOnce = (int) Math.min(mostAtOnce, waiting.get());
    CoreShares shares = new CoreShares(cores, atOnce);
    for (CoreShares.Share share : shares.shares()) {
      Runnable work =
          () -> {
            work(share, atOnce, cores);
            shares.giveUp(share);
          };
      threads.add(new Thread(work, "dotmark-distances-" + threads.size()));
    }
    try {
      threads.forEach(Thread::start);
    } catch (OutOfMemoryError tooManyThreads) {
      fail(tooManyThreads);
    }
    awaitThreads();
    Interrupts.check();
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw thrown instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(thrown);
    }
  }

  private boolean isWanted(long cell) {
    return wanted.cell((int) (cell / columns), (int) (cell % columns));
  }

  private void work(CoreShares.Share share, int atOnce, int cores) {
    try {
      for (long cell; failure.get() == null && (cell = nextCell.getAndIncrement()) < cells; ) {
        if (isWanted(cell)) {
          // A solver that is ready for more threads may do more work, so only the last pairs are.
          boolean amongLast = waiting.decrementAndGet() < atOnce;
          visit.cell(
              (int) (cell / columns),
              (int) (cell % columns),
              new PairThreads(amongLast ? cores : share.getAsInt(), share));
        }
      }
    } catch (Throwable thrown) {
      fail(thrown);
    }
  }

  private void fail(Throwable cause) {
    if (failure.compareAndSet(null, cause)) {
      threads.forEach(Thread::interrupt);
    }
  }

  /** Passes an interrupt on to the threads, and still waits until all have ended. */
  private void awaitThreads() {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException interrupt) {
          interrupted = true;
          fail(interrupt);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
