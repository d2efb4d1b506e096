package org.dotmark.host.run;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.dotmark.host.competition.Competition;
import org.dotmark.host.isolation.Watchdog;
import org.dotmark.host.journal.JournalEntry;
import org.dotmark.host.judge.Judge;
import org.dotmark.host.judge.Ruling;
import org.dotmark.host.schedule.Instances;
import org.dotmark.host.schedule.Task;
import org.dotmark.host.session.Attempt;
import org.dotmark.host.session.Contestant;
import org.dotmark.host.session.WorkerLauncher;
import org.dotmark.model.Problem;
import org.dotmark.results.Enforced;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.Machine;
import org.dotmark.results.Result;
import org.jspecify.annotations.Nullable;

/**
 * One CPU's work: time a solver, then judge its answer. Only one solver's worker is alive at a
 * time, so none can slow a rival. Not thread-safe.
 */
final class Lane implements AutoCloseable {
  private final Venue venue;
  private final OptionalInt cpu;
  private final OptionalInt judgingCpu;
  private @Nullable Heat heat;

  /** What all lanes share. */
  record Venue(
      Competition competition,
      Instances instances,
      WorkerLauncher launcher,
      Judge judge,
      Machine machine,
      Enforced enforced) {}

  /**
   * One solver's turn at one fork and resolution.
   *
   * @param seen the pairs of image hashes that its worker was given
   */
  private record Heat(Task first, Contestant contestant, Set<List<String>> seen) {
    boolean includes(Task task) {
      return first.seat().equals(task.seat())
          && first.fork() == task.fork()
          && first.instance().resolution() == task.instance().resolution();
    }
  }

  Lane(Venue venue, int cpu, OptionalInt judgingCpu) {
    this.venue = venue;
    this.cpu = OptionalInt.of(cpu);
    this.judgingCpu = judgingCpu;
  }

  JournalEntry run(Task task) {
    Problem problem = venue.instances.problem(task.instance(), venue.competition.cost());
    Attempt attempt = contestantFor(task).attempt(problem);
    Ruling ruling = venue.judge.rule(problem, attempt, task.seat().described().exact(), judgingCpu);
    return new JournalEntry(task.key(), venue.machine, result(task, attempt, ruling));
  }

  /** A worker never meets the same two images twice, under any names or in either direction. */
  private Contestant contestantFor(Task task) {
    InstanceRecord instance = task.instance();
    List<String> images =
        Stream.of(instance.sourceSha256(), instance.targetSha256()).sorted().toList();
    Heat current = heat;
    if (current == null || !current.includes(task) || current.seen.contains(images)) {
      close();
      Contestant contestant =
          new Contestant(venue.launcher, task.seat().entrant(), venue.competition.limits(), cpu);
      current = new Heat(task, contestant, new HashSet<>());
      heat = current;
    }
    current.seen.add(images);
    return current.contestant;
  }

  private Result result(Task task, Attempt attempt, Ruling ruling) {
    InstanceRecord instance = task.instance();
    Watchdog.Usage usage = attempt.usage().orElse(null);
    return new Result(
        task.seat().described().id(),
        instance.imageClass(),
        instance.resolution(),
        instance.source(),
        instance.target(),
        task.fork(),
        ruling.status(),
        ruling.reason(),
        ruling.note(),
        ruling.cost(),
        ruling.precisionError(),
        ruling.relativeWassersteinError(),
        attempt.seconds(),
        usage == null ? null : usage.cpuSeconds(),
        usage == null ? null : usage.peakBytes(),
        attempt instanceof Attempt.Answered answered ? answered.answer().counters() : Map.of(),
        venue.machine.id(),
        venue.enforced,
        attempt instanceof Attempt.Failed failed && !failed.output().isEmpty()
            ? failed.output()
            : null);
  }

  @Override
  public void close() {
    if (heat != null) {
      heat.contestant.close();
      heat = null;
    }
  }
}
