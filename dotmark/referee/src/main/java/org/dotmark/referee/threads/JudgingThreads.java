package org.dotmark.referee.threads;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one judgement: the caller's, and a pool for the others. The pool is made for this
 * judgement alone, so its threads have the caller's CPU affinity, and none is at work once a method
 * has returned. Work that is too little to share starts no thread.
 *
 * <p>Work is given in steps of a few nanoseconds each; a rough count will do. A task may itself
 * share work. Ranges differ with the number of threads, so no result may depend on their ends.
 */
public final class JudgingThreads implements AutoCloseable {
  /** Works on the caller's thread. Any thread may use it. */
  public static final JudgingThreads ONE = new JudgingThreads(1);

  /** About a millisecond, beside which starting or waking a thread costs little. */
  private static final long LEAST_SHARED_STEPS = 1 << 18;

  /** Evens out ranges that take different times. */
  private static final int RANGES_PER_THREAD = 8;

  /** Work on the numbers from {@code from} up to, but without, {@code to}. */
  @FunctionalInterface
  public interface RangeWork {
    void run(int from, int to);
  }

  /** The same with a result. */
  @FunctionalInterface
  public interface RangeResult<T> {
    T of(int from, int to);
  }

  private final int count;
  private final long leastSharedSteps;
  private @Nullable ExecutorService pool;

  /** Uses so many threads, the caller's included. */
  public JudgingThreads(int count) {
    this(count, LEAST_SHARED_STEPS);
  }

  /** With 0 steps, even tiny problems are shared, which lets them test the sharing. */
  public JudgingThreads(int count, long leastSharedSteps) {
    if (count < 1) {
      throw new IllegalArgumentException("the number of threads must be at least 1, not " + count);
    }
    this.count = count;
    this.leastSharedSteps = leastSharedSteps;
  }

  /** Covers the numbers below {@code items} with ranges. */
  public void forRanges(int items, long stepsEach, RangeWork work) {
    mapRanges(
        items,
        stepsEach,
        (from, to) -> {
          work.run(from, to);
          return true;
        });
  }

  /** Returns the results of such ranges, in their order. */
  public <T> List<T> mapRanges(int items, long stepsEach, RangeResult<T> work) {
    if (!shares(items * stepsEach) || items < 2) {
      return List.of(work.of(0, items));
    }
    int ranges = (int) Math.min(items, (long) RANGES_PER_THREAD * count);
    return map(
        ranges,
        range ->
            work.of((int) ((long) items * range / ranges), (int) (items * (range + 1L) / ranges)));
  }

  /** Returns the least number below {@code items} that passes a test. */
  public OptionalInt first(int items, long stepsEach, IntPredicate test) {
    int first = items;
    for (int found : mapRanges(items, stepsEach, (from, to) -> firstIn(from, to, test, items))) {
      first = Math.min(first, found);
    }
    return first < items ? OptionalInt.of(first) : OptionalInt.empty();
  }

  private static int firstIn(int from, int to, IntPredicate test, int none) {
    for (int item = from; item < to; item++) {
      if (test.test(item)) {
        return item;
      }
    }
    return none;
  }

  /** Does two things side by side, which take so many steps together. */
  public void both(long steps, Runnable one, Runnable other) {
    forRanges(
        2,
        steps / 2,
        (from, to) -> {
          if (from == 0) {
            one.run();
          }
          if (to == 2) {
            other.run();
          }
        });
  }

  /** Computes two things side by side, and joins them. */
  public <A, B, R> R both(
      long steps, Supplier<A> one, Supplier<B> other, BiFunction<A, B, R> join) {
    CompletableFuture<A> first = new CompletableFuture<>();
    CompletableFuture<B> second = new CompletableFuture<>();
    both(steps, () -> first.complete(one.get()), () -> second.complete(other.get()));
    return join.apply(first.join(), second.join());
  }

  private boolean shares(long steps) {
    return count > 1 && steps >= leastSharedSteps;
  }

  /** The caller takes tasks too, and waits only for those that another thread has begun. */
  private <T> List<T> map(int tasks, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(tasks);
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    AtomicInteger next = new AtomicInteger();
    Semaphore ended = new Semaphore(0);
    Runnable taking =
        () -> {
          for (int index; (index = next.getAndIncrement()) < tasks; ended.release()) {
            try {
              results.set(index, task.apply(index));
            } catch (RuntimeException | Error e) {
              failure.compareAndSet(null, e);
            }
          }
        };
    for (int other = 1; other < Math.min(count, tasks); other++) {
      pool().execute(taking);
    }
    taking.run();
    ended.acquireUninterruptibly(tasks);
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    return IntStream.range(0, tasks).mapToObj(results::get).toList();
  }

  private synchronized ExecutorService pool() {
    if (pool == null) {
      pool =
          Executors.newFixedThreadPool(
              count - 1,
              work -> {
                Thread thread = new Thread(work, "dotmark-referee");
                thread.setDaemon(true);
                return thread;
              });
    }
    return pool;
  }

  /** Lets the pool's threads end. */
  @Override
  public synchronized void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }
}
