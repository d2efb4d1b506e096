package org.dotmark.host.slurm;

import static java.util.Objects.requireNonNullElse;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dotmark.host.Command;
import org.dotmark.host.Home;
import org.dotmark.host.UsageException;
import org.dotmark.host.competition.Competition;
import org.dotmark.host.competition.SlurmOptions;
import org.dotmark.host.competition.SlurmRequest;
import org.dotmark.host.journal.OutFolder;
import org.jspecify.annotations.Nullable;

/** Writes the batch script. Each task of the array runs the user's own command on one shard. */
public final class JobScript {
  private static final String DRY_RUN = "--dry-run";

  private final Home home;
  private final SlurmRequest request;
  private final SlurmOptions options;
  private final Sharding sharding;
  private final OutFolder out;

  @Inject
  JobScript(
      Home home, SlurmRequest request, Competition competition, Sharding sharding, OutFolder out) {
    this.home = home;
    this.request = request;
    this.options = competition.slurm();
    this.sharding = sharding;
    this.out = out;
  }

  /** Returns the script for all shards. */
  public String preview() {
    return of(sharding.shards());
  }

  String of(List<Shard> shards) {
    List<String> lines = new ArrayList<>(List.of("#!/bin/sh"));
    directives(shards).forEach(directive -> lines.add("#SBATCH " + directive));
    lines.add("cd " + Command.shellWord(Path.of("").toAbsolutePath().toString()) + " || exit 1");
    lines.add("export JAVA_HOME=" + Command.shellWord(System.getProperty("java.home")));
    String arguments =
        request.arguments().stream()
            .filter(argument -> !argument.equals(DRY_RUN))
            .map(Command::shellWord)
            .collect(Collectors.joining(" "));
    lines.add(
        "exec %s %s --shard \"$SLURM_ARRAY_TASK_ID/%s\""
            .formatted(Command.shellWord(home.launcher().toString()), arguments, sharding.plan()));
    return String.join("\n", lines) + "\n";
  }

  /** Later options win, so the user's come after our requests and before what we rely on. */
  private List<String> directives(List<Shard> shards) {
    List<String> all = new ArrayList<>(List.of("--nodes=1", "--ntasks=1", "--cpus-per-task=1"));
    all.add("--mem=" + (sharding.memoryRequestBytes() >> 20) + "M");
    all.add("--time=" + (sharding.timeRequest().toMinutes() + 1));
    addIfSet(all, "--partition", options.partition());
    addIfSet(all, "--account", options.account());
    addIfSet(all, "--constraint", options.constraint());
    if (Boolean.TRUE.equals(options.exclusive())) {
      all.add("--exclusive");
    }
    for (String option : requireNonNullElse(options.options(), List.<String>of())) {
      if (!option.matches("(?s)--[a-z-]+(=.*)?")) {
        throw new UsageException("the sbatch option '" + option + "' must look like --name=value");
      }
      String[] parts = option.split("=", 2);
      all.add(parts.length == 1 ? option : parts[0] + "=" + directiveWord(parts[1]));
    }
    all.add("--job-name=" + new Slurm(out).jobName());
    all.add("--comment=" + sharding.plan());
    all.add("--array=" + ranges(shards));
    all.add("--no-requeue");
    addIfSet(all, "--chdir", out.slurm().toAbsolutePath().toString());
    // Slurm reads patterns in the whole path, working folder included, unless it is spelt out.
    addIfSet(
        all,
        "--output",
        out.slurm().toAbsolutePath().toString().replace("%", "%%") + "/shard-%a-%A.log");
    return all;
  }

  private static void addIfSet(List<String> directives, String option, @Nullable String value) {
    if (value != null) {
      directives.add(option + "=" + directiveWord(value));
    }
  }

  private static String ranges(List<Shard> shards) {
    List<String> ranges = new ArrayList<>();
    for (int first = 0, last = 0; last < shards.size(); last++) {
      int index = shards.get(last).index();
      if (last + 1 == shards.size() || shards.get(last + 1).index() != index + 1) {
        ranges.add(
            first == last ? Integer.toString(index) : shards.get(first).index() + "-" + index);
        first = last + 1;
      }
    }
    return String.join(",", ranges);
  }

  /** Quotes for sbatch, which has its own rules and cannot read a line break in a directive. */
  static String directiveWord(String text) {
    if (text.chars().anyMatch(c -> Character.isISOControl(c) || c == '\\')) {
      throw new UsageException(
          "Slurm cannot be given '" + text + "'; leave out backslashes and control characters");
    }
    return Command.shellWord(text).equals(text) ? text : "\"" + text.replace("\"", "\\\"") + "\"";
  }
}
