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
import org.dotmark.host.Notices;
import org.dotmark.host.Progress;
import org.dotmark.host.competition.Competition;
import org.dotmark.host.execution.Cpus;
import org.dotmark.host.execution.Isolation;
import org.dotmark.host.execution.WorkerLauncher;
import org.dotmark.host.journal.JournalWriter;
import org.dotmark.host.judging.Optima;
import org.dotmark.host.judging.ResultAssembler;
import org.dotmark.host.schedule.Instances;
import org.dotmark.host.schedule.Task;
import org.dotmark.results.Machine;
import org.jspecify.annotations.Nullable;

/** Works through tasks on this machine, with one lane on each CPU. It is used once. */
public final class CpuPool {
  private final CpuRunner.Venue venue;
  private final Isolation isolation;
  private final Optima optima;
  private final Progress progress;
  private final Notices notices;
  private final Queue<Task> queue = new ConcurrentLinkedQueue<>();
  private final AtomicInteger done = new AtomicInteger();
  private final AtomicReference<@Nullable RuntimeException> firstFailure = new AtomicReference<>();
  private int total;

  @Inject
  CpuPool(
      Competition competition,
      Instances instances,
      WorkerLauncher launcher,
      Isolation isolation,
      Optima optima,
      Machine machine,
      Interruption interruption,
      Progress progress,
      Notices notices) {
    interruption.onStop(launcher::cancel);
    this.venue =
        new CpuRunner.Venue(
            competition, instances, launcher, new ResultAssembler(optima, isolation), machine);
    this.isolation = isolation;
    this.optima = optima;
    this.progress = progress;
    this.notices = notices;
  }

  /** Runs the pending ones of {@code total} tasks. A fault of the host's stops all lanes. */
  public void run(List<Task> pending, int total, List<Integer> cpus, JournalWriter writer) {
    isolation.warning().ifPresent(notices::warn);
    this.total = total;
    queue.addAll(pending);
    done.set(total - pending.size());
    boolean pinning = isolation.enforced().pinning();
    boolean hostShares = pinning && !Cpus.keepHostOff(cpus);
    try (optima) {
      List<CompletableFuture<Void>> lanes = new ArrayList<>();
      for (int cpu : cpus) {
        lanes.add(
            CompletableFuture.runAsync(
                () -> work(cpu, hostShares, writer), lane -> new Thread(lane, "lane").start()));
      }
      lanes.forEach(CompletableFuture::join);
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

  /** With no CPU to spare, a lane judges on its own CPU, where no solver is being timed then. */
  private void work(int cpu, boolean hostShares, JournalWriter writer) {
    try (CpuRunner lane =
        new CpuRunner(venue, cpu, hostShares ? OptionalInt.of(cpu) : OptionalInt.empty())) {
      if (hostShares) {
        Cpus.pinThisThread(cpu);
      }
      for (Task task; (task = queue.poll()) != null; done.incrementAndGet()) {
        String activity = task.solver().described().id() + " at " + task.instance().resolution();
        progress.show(done.get(), total, activity);
        writer.append(lane.run(task));
      }
    } catch (RuntimeException e) {
      firstFailure.compareAndSet(null, e);
      venue.launcher().cancel();
    }
  }
}
