package org.dotmark.host.backend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.dotmark.host.competition.Competition;
import org.dotmark.host.execution.SolverAttempt;
import org.dotmark.host.execution.SolverSession;
import org.dotmark.host.execution.WorkerLauncher;
import org.dotmark.host.execution.YardstickTimer;
import org.dotmark.host.isolation.CpuSet;
import org.dotmark.host.journal.JournalEntry;
import org.dotmark.host.judging.ResultAssembler;
import org.dotmark.host.schedule.CompetitionInstances;
import org.dotmark.host.schedule.EnteredSolver;
import org.dotmark.host.schedule.ScheduledTask;
import org.dotmark.model.TransportProblem;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.MachineRecord;
import org.dotmark.results.Result;
import org.dotmark.results.ResultBuilder;
import org.dotmark.results.YardstickTime;

/**
 * The work of one set of CPUs: it times a solver, then judges the answer. Only one worker runs at a
 * time, and the others are frozen, so none can slow a rival. Not thread-safe.
 */
final class CpuRunner {
  /**
   * What all CPUs share.
   *
   * @param waitingBytes the memory that the frozen workers of one CPU may hold together
   */
  record Shared(
      Competition competition,
      CompetitionInstances instances,
      WorkerLauncher launcher,
      ResultAssembler assembler,
      TimeoutSparing sparing,
      MachineRecord machine,
      long waitingBytes) {}

  /** What a session learns of a solver, such as that it cannot start, holds for one resolution. */
  private record SessionKey(EnteredSolver solver, int resolution) {}

  private final Shared shared;
  private final CpuSet cpus;
  private final JudgingPlace judging;
  private final YardstickTimer yardstick;
  private final Map<SessionKey, SolverSession> sessions = new HashMap<>();

  CpuRunner(Shared shared, CpuSet cpus, JudgingPlace judging, YardstickTimer yardstick) {
    this.shared = shared;
    this.cpus = cpus;
    this.judging = judging;
    this.yardstick = yardstick;
  }

  /** Makes attempts of one round, with a fresh worker for each solver. */
  void run(List<ScheduledTask> tasks, Consumer<JournalEntry> journal) {
    String batch = UUID.randomUUID().toString().substring(0, 8);
    YardstickTime time = yardstick.time().orElse(null);
    BiConsumer<ScheduledTask, Result> record =
        (task, result) -> {
          JournalEntry entry =
              new JournalEntry(task.key(), shared.machine, time, placed(result, task, batch));
          journal.accept(entry);
          shared.sparing.count(entry);
        };
    shared.sparing.begin(tasks.get(0).instance().resolution());
    List<ScheduledTask> left = new ArrayList<>();
    for (ScheduledTask task : tasks) {
      shared
          .sparing
          .reason(task)
          .ifPresentOrElse(
              why -> record.accept(task, shared.assembler.spared(task.solver().installed(), why)),
              () -> left.add(task));
    }
    try {
      while (!left.isEmpty()) {
        ScheduledTask task = left.remove(0);
        SolverSession session = sessionFor(task);
        TransportProblem problem =
            shared.instances.problem(task.instance(), shared.competition.cost());
        SolverAttempt attempt = session.attempt(problem);
        if (left.stream().noneMatch(next -> next.solver().equals(task.solver()))) {
          session.close();
        } else if (!session.pause(room())) {
          // A worker that cannot wait does the rest of its round in one turn.
          left.sort(Comparator.comparing(next -> !next.solver().equals(task.solver())));
        }
        record.accept(
            task,
            judging.judge(
                own -> shared.assembler.assemble(session.solver(), problem, attempt, own)));
      }
    } finally {
      sessions.values().forEach(SolverSession::close);
    }
  }

  private SolverSession sessionFor(ScheduledTask task) {
    return sessions.computeIfAbsent(
        new SessionKey(task.solver(), task.instance().resolution()),
        key ->
            new SolverSession(
                shared.launcher,
                key.solver().installed(),
                shared.competition.limits(),
                cpus,
                shared.instances.classes(shared.competition)));
  }

  private long room() {
    return shared.waitingBytes
        - sessions.values().stream().mapToLong(SolverSession::waitingBytes).sum();
  }

  private Result placed(Result result, ScheduledTask task, String batch) {
    InstanceRecord instance = task.instance();

    return ResultBuilder.builder(result)
        .solver(task.solver().described().id())
        .imageClass(instance.imageClass())
        .resolution(instance.resolution())
        .source(instance.source())
        .target(instance.target())
        .fork(task.fork())
        .round(task.round())
        .batch(batch)
        .cores(shared.competition.limits().cores())
        .machine(shared.machine.id())
        .build();
  }
}
