package org.dotmark.library;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import java.util.function.ToDoubleBiFunction;
import org.dotmark.transport.support.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * Fills one matrix on several threads. They draw cells from a counter, so there is no queue of
 * pairs, and nothing but its distance outlives a pair. No thread outlives the call.
 */
final class PairwiseDistances {
  /** What one solve may take of the heap. With many cores, large images would not all fit. */
  private static final long BYTES_PER_PIXEL = 1024;

  private final ToDoubleBiFunction<Histogram, Histogram> distance;
  private final int maxThreads;
  private final LongConsumer progress;
  private final AtomicLong nextCell = new AtomicLong();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final List<Thread> threads = new ArrayList<>();
  private long done;

  PairwiseDistances(
      ToDoubleBiFunction<Histogram, Histogram> distance, int maxThreads, LongConsumer progress) {
    this.distance = distance;
    this.maxThreads = maxThreads;
    this.progress = progress;
  }

  double[][] symmetric(List<Histogram> images) {
    int count = images.size();
    double[][] matrix = new double[count][count];
    if (count > 1) {
      checkSizes(images.get(0), "image 0", images, "image");
      forEachCell(
          (long) count * count,
          images.get(0),
          cell -> {
            int row = (int) (cell / count);
            int column = (int) (cell % count);
            if (row < column) {
              matrix[row][column] = solve(images.get(row), images.get(column));
              matrix[column][row] = matrix[row][column];
            }
          });
    }
    return matrix;
  }

  double[][] between(List<Histogram> rows, List<Histogram> columns) {
    double[][] matrix = new double[rows.size()][columns.size()];
    if (!rows.isEmpty() && !columns.isEmpty()) {
      checkSizes(rows.get(0), "row image 0", rows, "row image");
      checkSizes(rows.get(0), "row image 0", columns, "column image");
      forEachCell(
          (long) rows.size() * columns.size(),
          rows.get(0),
          cell -> {
            int row = (int) (cell / columns.size());
            int column = (int) (cell % columns.size());
            matrix[row][column] = solve(rows.get(row), columns.get(column));
          });
    }
    return matrix;
  }

  private static void checkSizes(
      Histogram first, String firstName, List<Histogram> images, String kind) {
    for (int i = 0; i < images.size(); i++) {
      images.get(i).checkSameSize(kind + " " + i, first, firstName);
    }
  }

  private double solve(Histogram source, Histogram target) {
    double result = distance.applyAsDouble(source, target);
    synchronized (this) {
      progress.accept(++done);
    }
    return result;
  }

  private void forEachCell(long cells, Histogram sample, LongConsumer fill) {
    Interrupts.check();
    long fitting =
        Runtime.getRuntime().maxMemory() / (BYTES_PER_PIXEL * sample.width() * sample.height());
    long count = Math.min(Math.min(maxThreads, cells), Math.max(1, fitting));
    for (int i = 0; i < count; i++) {
      threads.add(new Thread(() -> work(cells, fill), "dotmark-distances-" + i));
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

  private void work(long cells, LongConsumer fill) {
    try {
      for (long cell; failure.get() == null && (cell = nextCell.getAndIncrement()) < cells; ) {
        fill.accept(cell);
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
