package org.dotmark.host.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import org.dotmark.host.Units;
import org.dotmark.host.UsageException;
import org.dotmark.host.competition.Competition;
import org.dotmark.host.competition.IsolationRequest;
import org.dotmark.host.competition.Limits;
import org.dotmark.host.discovery.Catalog;
import org.dotmark.host.execution.WorkerLauncher;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.RunSettings;
import org.dotmark.results.Sha256;
import org.dotmark.results.SolverRecord;

/** All attempts of a competition, in the order in which they are made. */
public record Schedule(
    RunSettings settings,
    List<EnteredSolver> solvers,
    List<InstanceRecord> instances,
    List<Task> tasks) {

  /**
   * Each fork goes through all solvers before the next begins, and starts with another solver, so
   * that a machine whose speed drifts favours nobody.
   */
  public static Schedule of(
      Competition competition, Catalog catalog, Instances images, IsolationRequest isolation) {
    List<EnteredSolver> field = SolverSelection.of(competition, catalog);
    List<InstanceRecord> chosen = images.choose(competition);
    RunSettings settings = settings(competition, isolation);
    boolean sandboxed = isolation.mode() != IsolationRequest.Mode.OFF;
    List<Integer> resolutions = chosen.stream().map(InstanceRecord::resolution).distinct().toList();
    List<EnteredSolver> order = new ArrayList<>(field);
    List<Task> tasks = new ArrayList<>();
    for (int fork = 1; fork <= competition.forks(); fork++, Collections.rotate(order, -1)) {
      for (int resolution : resolutions) {
        for (EnteredSolver solver : order) {
          for (InstanceRecord instance : chosen) {
            if (instance.resolution() == resolution && resolution <= solver.maxResolution()) {
              String key = key(solver.described(), instance, settings, sandboxed, fork);
              tasks.add(new Task(solver, instance, fork, key));
            }
          }
        }
      }
    }
    if (tasks.isEmpty()) {
      throw new UsageException("every solver's maxResolution is below " + resolutions.get(0));
    }
    return new Schedule(
        settings,
        field.stream().filter(solver -> solver.maxResolution() >= resolutions.get(0)).toList(),
        tasks.stream().map(Task::instance).distinct().toList(),
        tasks);
  }

  /** Returns a hash that two schedules share only if they have the same tasks. */
  public String fingerprint() {
    return Sha256.of(String.join(",", tasks.stream().map(Task::key).toList())).substring(0, 16);
  }

  private static RunSettings settings(Competition competition, IsolationRequest isolation) {
    Limits limits = competition.limits();
    return new RunSettings(
        competition.cost().id(),
        Units.seconds(limits.timeout()),
        limits.memoryBytes(),
        Units.seconds(limits.warmUp()),
        competition.forks(),
        WorkerLauncher.jvmFlags(limits.memoryBytes(), isolation.jvmOptions()));
  }

  /** Stored journals hold these keys, so what goes into one must stay as it is. */
  private static String key(
      SolverRecord solver,
      InstanceRecord instance,
      RunSettings settings,
      boolean sandboxed,
      int fork) {
    List<Object> parts = new ArrayList<>(List.of(solver.id(), solver.sha256(), fork, sandboxed));
    parts.addAll(List.of(instance.imageClass(), instance.source(), instance.target()));
    parts.addAll(List.of(instance.sourceSha256(), instance.targetSha256(), settings.groundCost()));
    parts.add(Math.round(1000 * settings.timeoutSeconds()));
    parts.add(Math.round(1000 * settings.warmUpSeconds()));
    parts.add(settings.memoryBytes());
    parts.addAll(settings.jvmFlags());
    new TreeMap<>(solver.parameters()).forEach((name, value) -> parts.add(name + "\0" + value));
    return Sha256.of(String.join("\0", parts.stream().map(String::valueOf).toList()))
        .substring(0, 32);
  }
}
