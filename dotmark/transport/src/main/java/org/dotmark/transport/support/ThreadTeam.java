package org.dotmark.transport.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one solve. They share jobs that last from microseconds to seconds.
 *
 * <p>The thread that owns the team is its member 0, and takes tasks like the others. It waits only
 * for tasks that another member has begun, so a busy machine costs little. The others start with
 * the first job of several tasks, so a small problem starts none. Between jobs they spin briefly,
 * since waking a thread takes longer than many a job. That is why this is no {@code ForkJoinPool}.
 *
 * <p>Only the owner gives jobs, one at a time. All that a task wrote is visible when its job ends.
 */
public final class ThreadTeam implements AutoCloseable {
  /** Runs every job on the caller's thread. Any thread may use it. */
  public static final ThreadTeam ALONE = new ThreadTeam(1);

  private static final long SPIN_NANOS = 200_000;

  /** One of a job's tasks. No two with the same member run at once, so it can index buffers. */
  @FunctionalInterface
  public interface Task {
    void run(int task, int member);
  }

  /** Work on the numbers from {@code from} up to, but without, {@code to}. */
  @FunctionalInterface
  public interface RangeTask {
    void run(int from, int to, int member);
  }

  private final int size;
  private final IntSupplier allowed = ThreadAllowance.current();
  private final List<Thread> started = new ArrayList<>();
  private volatile @Nullable Job current;
  private volatile boolean closed;

  /** Makes a team of this many threads, the caller's included. */
  public ThreadTeam(int size) {
    if (size < 1) {
      throw new IllegalArgumentException("the number of threads must be at least 1, not " + size);
    }
    this.size = size;
  }

  /** Returns the number of members. */
  public int size() {
    return size;
  }

  /**
   * Runs the tasks 0 to {@code count - 1}, which are begun in that order, and returns when all have
   * ended. If one throws, no more are begun, and this throws the same. An interrupt of the owner
   * reaches the other members too.
   */
  public void run(int count, Task task) {
    int members = size == 1 ? 1 : Math.min(size, allowed.getAsInt());
    if (members == 1 || count < 2) {
      for (int index = 0; index < count; index++) {
        task.run(index, 0);
      }
      return;
    }
    Job job = new Job(count, task);
    current = job;
    int wanted = Math.min(members, count) - 1;
    while (started.size() < wanted) {
      start(started.size() + 1);
    }
    for (int other = 0; other < wanted; other++) {
      LockSupport.unpark(started.get(other));
    }
    job.work(0);
    awaitEnd(job);
    current = null;
    job.rethrowFailure();
  }

  /**
   * Cuts the numbers below {@code count} into ranges of {@code grain}, and runs each as a task. The
   * ranges are the same on any team, so sums that are kept by {@code from / grain} are too.
   */
  public void runRanges(int count, int grain, RangeTask task) {
    run(
        ranges(count, grain),
        (range, member) ->
            task.run(range * grain, (int) Math.min(count, (range + 1L) * grain), member));
  }

  /** Returns the number of ranges that {@link #runRanges} makes. */
  public static int ranges(int count, int grain) {
    return (int) ((count + (long) grain - 1) / grain);
  }

  /** Lets the other members end. */
  @Override
  public void close() {
    closed = true;
    started.forEach(LockSupport::unpark);
  }

  private void start(int member) {
    Thread thread = new Thread(() -> serve(member), "dotmark-solver-" + member);
    thread.setDaemon(true);
    thread.start();
    started.add(thread);
  }

  private void serve(int member) {
    long idleSince = System.nanoTime();
    while (!closed) {
      Job job = current;
      if (job != null && job.hasTasks()) {
        job.work(member);
        idleSince = System.nanoTime();
      } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
        Thread.onSpinWait();
      } else {
        // An interrupt that was meant for the last job would keep this thread from sleeping.
        Thread.interrupted();
        LockSupport.park(this);
        idleSince = System.nanoTime();
      }
    }
  }

  private void awaitEnd(Job job) {
    long since = System.nanoTime();
    boolean interrupted = false;
    while (job.unfinished.get() > 0) {
      if (System.nanoTime() - since < SPIN_NANOS) {
        Thread.onSpinWait();
      } else if (Thread.interrupted()) {
        interrupted = true;
        started.forEach(Thread::interrupt);
      } else {
        LockSupport.park(this);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static final class Job {
    private final int count;
    private final Task task;
    private final Thread owner = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger unfinished;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Job(int count, Task task) {
      this.count = count;
      this.task = task;
      unfinished = new AtomicInteger(count);
    }

    boolean hasTasks() {
      return next.get() < count;
    }

    void work(int member) {
      int taken = 0;
      for (int index; (index = next.getAndIncrement()) < count; taken++) {
        try {
          if (failure.get() == null) {
            task.run(index, member);
          }
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        }
      }
      if (unfinished.addAndGet(-taken) == 0 && member != 0) {
        LockSupport.unpark(owner);
      }
    }

    void rethrowFailure() {
      Throwable thrown = failure.get();
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
      if (thrown instanceof Error error) {
        throw error;
      }
    }
  }
}
