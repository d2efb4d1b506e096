package org.dotmark.host.slurm;

import com.google.inject.Inject;
import java.util.List;
import java.util.Set;
import org.dotmark.host.HostException;
import org.dotmark.host.isolation.Cpus;
import org.dotmark.host.journal.Journal;
import org.dotmark.host.journal.Ledger;
import org.dotmark.host.journal.OutFolder;
import org.dotmark.host.run.Lanes;
import org.dotmark.host.schedule.Schedule;
import org.dotmark.host.schedule.Task;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.Machine;

/** Runs one shard on the node that Slurm gave it. */
public final class ShardRun {
  private final Schedule schedule;
  private final Ledger ledger;
  private final OutFolder out;
  private final Machine machine;
  private final Lanes lanes;

  @Inject
  ShardRun(Schedule schedule, Ledger ledger, OutFolder out, Machine machine, Lanes lanes) {
    this.schedule = schedule;
    this.ledger = ledger;
    this.out = out;
    this.machine = machine;
    this.lanes = lanes;
  }

  public void run(Shard shard) {
    if (!shard.fingerprint().equals(schedule.fingerprint())) {
      throw new HostException(
          "the competition, its data or a solver has changed since this job was submitted");
    }
    ledger.refresh();
    Set<InstanceRecord> own = Set.copyOf(shard.instances(schedule));
    List<Task> pending =
        ledger.pending(machine.id()).stream()
            .filter(task -> own.contains(task.instance()))
            .toList();
    try (Journal journal = new Journal(out.shardJournal(shard.index()))) {
      lanes.run(pending, pending.size(), cpu(), journal);
    }
  }

  /** On a cluster that does not bind its jobs, the shards of a node would all pick one CPU. */
  private static List<Integer> cpu() {
    List<Integer> granted = Cpus.granted();
    int allotted = granted.size() == 1 ? 0 : Slurm.allottedCpu().orElse(granted.size() - 1);
    return List.of(granted.get(allotted % granted.size()));
  }
}
