package org.dotmark.host.backend;

import com.google.common.base.Throwables;
import com.google.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.dotmark.host.Installation;
import org.dotmark.host.RunProgress;
import org.dotmark.host.UserNotices;
import org.dotmark.host.competition.Competition;
import org.dotmark.host.competition.SolverLimits;
import org.dotmark.host.execution.WorkerLauncher;
import org.dotmark.host.execution.YardstickTimer;
import org.dotmark.host.isolation.CpuSet;
import org.dotmark.host.isolation.CpuTopology;
import org.dotmark.host.isolation.DeviceLease;
import org.dotmark.host.isolation.HostCpus;
import org.dotmark.host.isolation.Isolation;
import org.dotmark.host.isolation.ThisMachine;
import org.dotmark.host.journal.JournalWriter;
import org.dotmark.host.judging.ProvenOptima;
import org.dotmark.host.judging.ResultAssembler;
import org.dotmark.host.schedule.CompetitionInstances;
import org.dotmark.host.schedule.ScheduledTask;
import org.dotmark.results.MachineRecord;
import org.jspecify.annotations.Nullable;

/** Works through tasks on this machine, with one thread for each set of CPUs. It is used once. */
public final class CpuPool {
  /** Few solvers use their whole limit, so even a machine without room for more has this. */
  private static final long LEAST_WAITING_BYTES = 1L << 30;

  private static final Duration DEVICE_PAUSE = Duration.ofMillis(100);

  private final Installation home;
  private final Competition competition;
  private final CompetitionInstances instances;
  private final WorkerLauncher launcher;
  private final Isolation isolation;
  private final ProvenOptima optima;
  private final TimeoutSparing sparing;
  private final MachineRecord machine;
  private final RunProgress progress;
  private final UserNotices notices;
  private final Queue<List<ScheduledTask>> batches = new ConcurrentLinkedQueue<>();
  private final AtomicInteger done = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> firstFailure = new AtomicReference<>();
  private int total;

  @Inject
  CpuPool(
      Installation home,
      Competition competition,
      CompetitionInstances instances,
      WorkerLauncher launcher,
      Isolation isolation,
      ProvenOptima optima,
      TimeoutSparing sparing,
      MachineRecord machine,
      OrderlyStop interruption,
      RunProgress progress,
      UserNotices notices) {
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
  public void run(
      List<ScheduledTask> pending, int total, List<CpuSet> places, JournalWriter writer) {
    isolation.warning().ifPresent(notices::warn);
    CpuTopology.HERE.flaws(places).forEach(notices::warn);
    this.total = total;
    List<ScheduledTask> left = sparing.withoutSettled(pending);
    batches.addAll(TaskBatches.of(left, places.size()));
    done.set(total - left.size());
    SolverLimits limits = competition.limits();
    long spare = ThisMachine.availableBytes() / places.size() - limits.memoryBytes();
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
    boolean hostShares = pinning && !HostCpus.keepHostOff(places);
    try (optima) {
      List<CompletableFuture<Void>> threads = new ArrayList<>();
      for (CpuSet cpus : places) {
        threads.add(
            CompletableFuture.runAsync(
                () -> work(shared, cpus, hostShares, writer),
                work -> new Thread(work, "cpu-" + cpus).start()));
      }
      threads.forEach(CompletableFuture::join);
    } finally {
      if (pinning) {
        HostCpus.releaseHost();
      }
    }
    Throwable failure = firstFailure.get();
    if (failure != null) {
      Throwables.throwIfUnchecked(failure);
    }
    progress.show(total, total, "");
  }

  private @Nullable DeviceLease leaseDevice() {
    return competition
        .limits()
        .device()
        .map(
            device ->
                DeviceLease.take(device, notices, () -> launcher.awaitCancellation(DEVICE_PAUSE)))
        .orElse(null);
  }

  /** With no CPU to spare, a thread judges on its own CPU, where no solver is being timed then. */
  private void work(
      CpuRunner.Shared shared, CpuSet cpus, boolean hostShares, JournalWriter writer) {
    CpuSet pinned = isolation.enforced().pinning() ? cpus : CpuSet.ANY;
    try (JudgingPlace judging =
        new JudgingPlace(pinned, competition.limits().cores(), hostShares)) {
      CpuRunner runner =
          new CpuRunner(shared, cpus, judging, new YardstickTimer(home, machine.id(), pinned));
      if (hostShares) {
        HostCpus.pinThisThread(cpus);
      }
      for (List<ScheduledTask> batch; (batch = batches.poll()) != null; ) {
        String activity =
            "round " + batch.get(0).round() + " at " + batch.get(0).instance().resolution();
        progress.show(done.get(), total, activity);
        try (DeviceLease lease = leaseDevice()) {
          runner.run(
              batch,
              entry -> {
                writer.append(entry);
                progress.show(done.incrementAndGet(), total, activity);
              });
        }
      }
    } catch (RuntimeException | Error e) {
      firstFailure.compareAndSet(null, e);
      launcher.cancel();
    }
  }
}
