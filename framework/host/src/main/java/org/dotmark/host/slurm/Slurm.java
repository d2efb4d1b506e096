package org.dotmark.host.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dotmark.host.Command;
import org.dotmark.host.HostException;
import org.dotmark.host.UsageException;
import org.dotmark.host.journal.OutFolder;
import org.dotmark.results.Sha256;

/**
 * Slurm's commands, for the jobs of one output folder. The jobs are named after the folder, so the
 * queue itself says what is running, and there is no record of ours that could fall out of step.
 */
public final class Slurm {
  private static final Pattern QUEUED = Pattern.compile("(\\d+)\\|(\\w+)\\|(.*)");

  private final OutFolder out;

  /**
   * One task of a job array.
   *
   * @param plan the fingerprint of the schedule and its number of shards
   */
  record Queued(int shard, String state, String plan) {}

  public Slurm(OutFolder out) {
    this.out = out;
  }

  static void requireInstalled() {
    if (Command.run("sbatch", "--version").status() == Command.NOT_FOUND) {
      throw new HostException(
          "Slurm's sbatch is not installed here; run this on a cluster's login node, or leave out --backend slurm");
    }
  }

  /** Returns the most tasks that one array may have, if the controller says. */
  static OptionalInt largestArray() {
    String config = Command.run("scontrol", "show", "config").output();
    Matcher limit =
        Pattern.compile("(?:MaxArraySize *= *|max_array_tasks=)(\\d{1,9})").matcher(config);
    return limit.results().mapToInt(found -> Integer.parseInt(found.group(1))).min();
  }

  /** Returns the first CPU that the controller set aside for the job that this process is in. */
  static OptionalInt allottedCpu() {
    String job = System.getenv().getOrDefault("SLURM_JOB_ID", "");
    String task = System.getenv().getOrDefault("SLURM_ARRAY_TASK_ID", "");
    String array = System.getenv().getOrDefault("SLURM_ARRAY_JOB_ID", "");
    String id = task.isEmpty() ? job : array + "_" + task;
    String details = Command.run("scontrol", "--details", "show", "job", id).output();
    Matcher cpu = Pattern.compile("CPU_IDs=(\\d{1,4})").matcher(details);
    return cpu.find() ? OptionalInt.of(Integer.parseInt(cpu.group(1))) : OptionalInt.empty();
  }

  String jobName() {
    Path folder = out.root().toAbsolutePath().normalize();
    try {
      folder = folder.toRealPath();
    } catch (IOException e) {
      // Only a dry run names a folder that is not there.
    }
    return "dotmark-" + Sha256.of(folder.toString()).substring(0, 12);
  }

  /** Returns the tasks that have not ended, or nothing if the controller does not answer. */
  Optional<List<Queued>> queue() {
    Command squeue =
        Command.run(
            "squeue", "--all", "--noheader", "--array", "--name=" + jobName(), "--format=%K|%T|%k");
    if (!squeue.succeeded()) {
      return Optional.empty();
    }
    return Optional.of(
        squeue
            .output()
            .lines()
            .map(line -> QUEUED.matcher(line.strip()))
            .filter(Matcher::matches)
            .map(task -> new Queued(Integer.parseInt(task.group(1)), task.group(2), task.group(3)))
            .toList());
  }

  /** The script goes to sbatch's input and not to a file, since it may hold a secret seed. */
  void submit(String script) {
    Command sbatch = Command.run(List.of("sbatch", "--parsable"), script);
    if (!sbatch.succeeded()) {
      throw new HostException("Slurm refused the job: " + sbatch.output());
    }
  }

  /** Cancels the folder's jobs, and tells a command that is attached not to submit them again. */
  public void cancel() {
    requireInstalled();
    if (!Files.isDirectory(out.slurm())) {
      throw new UsageException(
          out.root() + " holds no Slurm run; give the --out of the run to cancel");
    }
    try {
      Files.writeString(cancelMark(), "");
    } catch (IOException e) {
      throw new HostException("cannot write to " + out.slurm(), e);
    }
    Command scancel = Command.run("scancel", "--name=" + jobName());
    if (!scancel.succeeded()) {
      throw new HostException("Slurm did not cancel the job: " + scancel.output());
    }
  }

  boolean wasCancelled() {
    return Files.exists(cancelMark());
  }

  void prepareFolder() {
    try {
      Files.createDirectories(out.slurm());
      Files.deleteIfExists(cancelMark());
    } catch (IOException e) {
      throw new HostException("cannot write to " + out.slurm(), e);
    }
  }

  private Path cancelMark() {
    return out.slurm().resolve("cancelled");
  }
}
