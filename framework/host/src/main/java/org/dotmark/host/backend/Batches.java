package org.dotmark.host.backend;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dotmark.host.schedule.Task;
import org.dotmark.results.InstanceRecord;

/** Cuts tasks into the batches that a CPU takes whole: a round, or a part of its instances. */
final class Batches {
  private Batches() {}

  /** Takes tasks in the schedule's order. Rounds are cut only to keep several CPUs busy. */
  static List<List<Task>> of(List<Task> tasks, int cpus) {
    List<List<Task>> rounds = new ArrayList<>();
    for (Task task : tasks) {
      if (rounds.isEmpty() || !rounds.get(rounds.size() - 1).get(0).sharesRoundWith(task)) {
        rounds.add(new ArrayList<>());
      }
      rounds.get(rounds.size() - 1).add(task);
    }
    Map<Integer, Long> roundsAt =
        rounds.stream().collect(groupingBy(Batches::resolution, counting()));
    List<List<Task>> batches = new ArrayList<>();
    for (List<Task> round : rounds) {
      int parts =
          cpus == 1
              ? 1
              : (int) Math.ceil(2.0 * cpus / roundsAt.getOrDefault(resolution(round), 1L));
      List<InstanceRecord> instances = round.stream().map(Task::instance).distinct().toList();
      batches.addAll(
          round.stream()
              .collect(
                  groupingBy(
                      task -> instances.indexOf(task.instance()) * parts / instances.size(),
                      TreeMap::new,
                      toList()))
              .values());
    }
    return batches;
  }

  private static int resolution(List<Task> round) {
    return round.get(0).instance().resolution();
  }
}
