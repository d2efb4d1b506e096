package org.dotmark.host.backend;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.dotmark.host.competition.Competition;
import org.dotmark.host.execution.Attempt;
import org.dotmark.host.execution.SolverSession;
import org.dotmark.host.execution.WorkerLauncher;
import org.dotmark.host.journal.JournalEntry;
import org.dotmark.host.judging.ResultAssembler;
import org.dotmark.host.schedule.Instances;
import org.dotmark.host.schedule.Task;
import org.dotmark.model.Problem;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.Machine;
import org.dotmark.results.Result;
import org.dotmark.results.ResultBuilder;
import org.jspecify.annotations.Nullable;

/**
 * One CPU's work: time a solver, then judge its answer. Only one solver's worker is alive at a
 * time, so none can slow a rival. Not thread-safe.
 */
final class CpuRunner implements AutoCloseable {
  private final Venue venue;
  private final OptionalInt cpu;
  private final OptionalInt judgingCpu;
  private @Nullable Heat heat;

  /** What all lanes share. */
  record Venue(
      Competition competition,
      Instances instances,
      WorkerLauncher launcher,
      ResultAssembler assembler,
      Machine machine) {}

  /**
   * One solver's turn at one fork and resolution.
   *
   * @param seen the pairs of image hashes that its worker was given
   */
  private record Heat(Task first, SolverSession session, Set<List<String>> seen) {
    boolean includes(Task task) {
      return first.solver().equals(task.solver())
          && first.fork() == task.fork()
          && first.instance().resolution() == task.instance().resolution();
    }
  }

  CpuRunner(Venue venue, int cpu, OptionalInt judgingCpu) {
    this.venue = venue;
    this.cpu = OptionalInt.of(cpu);
    this.judgingCpu = judgingCpu;
  }

  JournalEntry run(Task task) {
    Problem problem = venue.instances.problem(task.instance(), venue.competition.cost());
    Attempt attempt = contestantFor(task).attempt(problem);
    InstanceRecord i = task.instance();
    Result judged = venue.assembler.assemble(task.solver().solver(), problem, attempt, judgingCpu);
    return new JournalEntry(
        task.key(),
        venue.machine,
        ResultBuilder.builder(judged)
            .imageClass(i.imageClass())
            .resolution(i.resolution())
            .source(i.source())
            .target(i.target())
            .fork(task.fork())
            .machine(venue.machine.id())
            .build());
  }

  /** A worker never meets the same two images twice, under any names or in either direction. */
  private SolverSession contestantFor(Task task) {
    InstanceRecord instance = task.instance();
    List<String> images =
        Stream.of(instance.sourceSha256(), instance.targetSha256()).sorted().toList();
    Heat current = heat;
    if (current == null || !current.includes(task) || current.seen.contains(images)) {
      close();
      SolverSession session =
          new SolverSession(
              venue.launcher, task.solver().solver(), venue.competition.limits(), cpu);
      current = new Heat(task, session, new HashSet<>());
      heat = current;
    }
    current.seen.add(images);
    return current.session;
  }

  @Override
  public void close() {
    if (heat != null) {
      heat.session.close();
      heat = null;
    }
  }
}
