package org.dotmark.host.backend;

import com.google.inject.Inject;
import java.util.List;
import org.dotmark.host.Notices;
import org.dotmark.host.competition.RunRequest;
import org.dotmark.host.execution.Cpus;
import org.dotmark.host.journal.Journal;
import org.dotmark.host.journal.JournalWriter;
import org.dotmark.host.journal.OutFolder;
import org.dotmark.host.schedule.Schedule;
import org.dotmark.host.schedule.Task;
import org.dotmark.results.Machine;

/** Runs on this machine what the journals lack. */
public final class LocalBackend implements Backend {
  private final List<Integer> cpus;
  private final OutFolder out;
  private final Schedule schedule;
  private final Journal journal;
  private final Machine machine;
  private final CpuPool pool;
  private final Notices notices;

  @Inject
  LocalBackend(
      RunRequest request,
      OutFolder out,
      Schedule schedule,
      Journal journal,
      Machine machine,
      CpuPool pool,
      Notices notices) {
    this.cpus = Cpus.choose(request.cpus());
    this.out = out;
    this.schedule = schedule;
    this.journal = journal;
    this.machine = machine;
    this.pool = pool;
    this.notices = notices;
  }

  @Override
  public void run() {
    List<Task> pending = journal.pending(machine.id());
    boolean movedHere =
        journal.entries().stream().anyMatch(entry -> !entry.machine().id().equals(machine.id()));
    if (movedHere && !pending.isEmpty()) {
      notices.warn(
          "the journal has results from another machine or JVM. Instances that it left unfinished"
              + " start afresh, so that all solvers of an instance share one machine.");
    }
    try (JournalWriter writer = new JournalWriter(out.localJournal())) {
      pool.run(pending, schedule.tasks().size(), cpus, writer);
    }
  }
}
