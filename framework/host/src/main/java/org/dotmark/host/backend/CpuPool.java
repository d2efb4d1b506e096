package org.dotmark.host.backend;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.dotmark.host.Home;
import org.dotmark.host.Notices;
import org.dotmark.host.Progress;
import org.dotmark.host.competition.Competition;
import org.dotmark.host.competition.Limits;
import org.dotmark.host.execution.Cpus;
import org.dotmark.host.execution.Isolation;
import org.dotmark.host.execution.ThisMachine;
import org.dotmark.host.execution.WorkerLauncher;
import org.dotmark.host.execution.YardstickTimer;
import org.dotmark.host.journal.JournalWriter;
import org.dotmark.host.judging.Optima;
import org.dotmark.host.judging.ResultAssembler;
import org.dotmark.host.schedule.Instances;
import org.dotmark.host.schedule.Task;
import org.dotmark.results.Machine;
import org.jspecify.annotations.Nullable;

/** Works through tasks on this machine, with one thread for each CPU. It is used once. */
public final class CpuPool {
  /** Few solvers use their whole limit, so even a machine without room for more has this. */
  private static final long LEAST_WAITING_BYTES = 1L << 30;

  private final Home home;
  private final Competition competition;
  private final Instances instances;
  private final WorkerLauncher launcher;
  private final Isolation isolation;
  private final Optima optima;
  private final Sparing sparing;
  private final Machine machine;
  private final Progress progress;
  private final Notices notices;
  private final Queue<List<Task>> batches = new ConcurrentLinkedQueue<>();
  private final AtomicInteger done = new AtomicInteger();
  private final AtomicReference<@Nullable RuntimeException> firstFailure = new AtomicReference<>();
  private int total;

  @Inject
  CpuPool(
      Home home,
      Competition competition,
      Instances instances,
      WorkerLauncher launcher,
      Isolation isolation,
      Optima optima,
      Sparing sparing,
      Machine machine,
      Interruption interruption,
      Progress progress,
      Notices notices) {
    interruption.onStop(launcher::cancel);
    this.home = home;
    this.competition = competition;
    this.instances = instances;
    this.launcher = launcher;
    this.isolation = isolation;
    this.optima = optima;
    this.sparing = sparing;
    this.machine = machine;
    this.progress = progress;
    this.notices = notices;
  }

  /** Runs the pending ones of {@code total} tasks. A fault of the host's stops all CPUs. */
  public void run(List<Task> pending, int total, List<Integer> cpus, JournalWriter writer) {
    isolation.warning().ifPresent(notices::warn);
    this.total = total;
    List<Task> left = sparing.withoutSettled(pending);
    batches.addAll(Batches.of(left, cpus.size()));
    done.set(total - left.size());
    Limits limits = competition.limits();
    long spare = ThisMachine.availableBytes() / cpus.size() - limits.memoryBytes();
    CpuRunner.Shared shared =
        new CpuRunner.Shared(
            competition,
            instances,
            launcher,
            new ResultAssembler(optima, isolation),
            sparing,
            machine,
            Math.min(limits.waitingBytes(), Math.max(LEAST_WAITING_BYTES, spare)));
    boolean pinning = isolation.enforced().pinning();
    boolean hostShares = pinning && !Cpus.keepHostOff(cpus);
    try (optima) {
      List<CompletableFuture<Void>> threads = new ArrayList<>();
      for (int cpu : cpus) {
        threads.add(
            CompletableFuture.runAsync(
                () -> work(shared, cpu, hostShares, writer),
                work -> new Thread(work, "cpu-" + cpu).start()));
      }
      threads.forEach(CompletableFuture::join);
    } finally {
      if (pinning) {
        Cpus.releaseHost();
      }
    }
    RuntimeException failure = firstFailure.get();
    if (failure != null) {
      throw failure;
    }
    progress.show(total, total, "");
  }

  /** With no CPU to spare, a thread judges on its own CPU, where no solver is being timed then. */
  private void work(CpuRunner.Shared shared, int cpu, boolean hostShares, JournalWriter writer) {
    OptionalInt pinned = isolation.enforced().pinning() ? OptionalInt.of(cpu) : OptionalInt.empty();
    CpuRunner runner =
        new CpuRunner(
            shared,
            cpu,
            hostShares ? pinned : OptionalInt.empty(),
            new YardstickTimer(home, machine.id(), pinned));
    try {
      if (hostShares) {
        Cpus.pinThisThread(cpu);
      }
      for (List<Task> batch; (batch = batches.poll()) != null; ) {
        String activity =
            "round " + batch.get(0).round() + " at " + batch.get(0).instance().resolution();
        progress.show(done.get(), total, activity);
        runner.run(
            batch,
            entry -> {
              writer.append(entry);
              progress.show(done.incrementAndGet(), total, activity);
            });
      }
    } catch (RuntimeException e) {
      firstFailure.compareAndSet(null, e);
      launcher.cancel();
    }
  }
}
