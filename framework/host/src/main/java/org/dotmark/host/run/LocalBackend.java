package org.dotmark.host.run;

import com.google.inject.Inject;
import java.util.List;
import org.dotmark.host.Notices;
import org.dotmark.host.isolation.Cpus;
import org.dotmark.host.journal.Journal;
import org.dotmark.host.journal.Ledger;
import org.dotmark.host.journal.OutFolder;
import org.dotmark.host.schedule.Schedule;
import org.dotmark.host.schedule.Task;
import org.dotmark.results.Machine;

/** Runs on this machine what the journals lack. */
final class LocalBackend implements Backend {
  private final List<Integer> cpus;
  private final OutFolder out;
  private final Schedule schedule;
  private final Ledger ledger;
  private final Machine machine;
  private final Lanes lanes;
  private final Notices notices;

  @Inject
  LocalBackend(
      RunRequest request,
      OutFolder out,
      Schedule schedule,
      Ledger ledger,
      Machine machine,
      Lanes lanes,
      Notices notices) {
    this.cpus = Cpus.choose(request.cpus());
    this.out = out;
    this.schedule = schedule;
    this.ledger = ledger;
    this.machine = machine;
    this.lanes = lanes;
    this.notices = notices;
  }

  @Override
  public void run() {
    List<Task> pending = ledger.pending(machine.id());
    boolean movedHere =
        ledger.entries().stream().anyMatch(entry -> !entry.machine().id().equals(machine.id()));
    if (movedHere && !pending.isEmpty()) {
      notices.warn(
          "the journal has results from another machine or JVM. Instances that it left unfinished"
              + " start afresh, so that all solvers of an instance share one machine.");
    }
    try (Journal journal = new Journal(out.localJournal())) {
      lanes.run(pending, schedule.tasks().size(), cpus, journal);
    }
  }
}
