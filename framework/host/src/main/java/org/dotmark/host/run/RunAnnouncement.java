package org.dotmark.host.run;

import com.google.inject.Inject;
import java.util.List;
import java.util.function.Function;
import org.dotmark.host.UserNotices;
import org.dotmark.host.backend.TimeoutSparing;
import org.dotmark.host.competition.RunRequest;
import org.dotmark.host.journal.Journal;
import org.dotmark.host.schedule.ScheduledTask;
import org.dotmark.results.MachineRecord;

/**
 * Says, before a run starts, how many attempts it will make. It names no time, since one attempt
 * can take a million times as long as another.
 */
final class RunAnnouncement {
  private final RunRequest request;
  private final Journal journal;
  private final TimeoutSparing sparing;
  private final MachineRecord machine;
  private final UserNotices notices;

  @Inject
  RunAnnouncement(
      RunRequest request,
      Journal journal,
      TimeoutSparing sparing,
      MachineRecord machine,
      UserNotices notices) {
    this.request = request;
    this.journal = journal;
    this.sparing = sparing;
    this.machine = machine;
    this.notices = notices;
  }

  void announce() {
    List<ScheduledTask> tasks =
        sparing.withoutSettled(journal.pending(machine.id())).stream()
            .filter(task -> task.solver().installed().supports(request.competition().cost()))
            .toList();
    if (!tasks.isEmpty()) {
      notices.note(
          "%s to make: %s on %s."
              .formatted(
                  counted(tasks.size(), "attempt"),
                  counted(distinct(tasks, task -> task.solver().described().id()), "solver"),
                  counted(distinct(tasks, ScheduledTask::instance), "instance")));
    }
  }

  private static long distinct(List<ScheduledTask> tasks, Function<ScheduledTask, ?> part) {
    return tasks.stream().map(part).distinct().count();
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
