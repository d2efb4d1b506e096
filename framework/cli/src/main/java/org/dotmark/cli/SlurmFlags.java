package org.dotmark.cli;

import java.util.List;
import org.dotmark.host.competition.SlurmOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the Slurm back end. */
final class SlurmFlags {
  @Option(names = "--partition", paramLabel = "NAME", description = "Slurm: the partition.")
  @Nullable String partition;

  @Option(names = "--account", paramLabel = "NAME", description = "Slurm: the account to charge.")
  @Nullable String account;

  @Option(names = "--constraint", paramLabel = "LIST", description = "Slurm: the nodes' features.")
  @Nullable String constraint;

  @Option(names = "--exclusive", description = "Slurm: give each shard a node of its own.")
  boolean exclusive;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "Slurm: a further option, as in --sbatch=--qos=long. Repeatable.")
  @Nullable List<String> options;

  @Option(
      names = "--shards",
      paramLabel = "N",
      description = "Slurm: the number of array tasks. Default: enough for two hours each.")
  @Nullable Integer shards;

  @Option(names = "--detach", description = "Slurm: submit, and do not wait.")
  boolean detach;

  @Option(names = "--cancel", description = "Slurm: cancel the jobs of --out.")
  boolean cancel;

  @Option(names = "--dry-run", description = "Slurm: print the job script, and submit nothing.")
  boolean dryRun;

  @Option(names = "--shard", hidden = true)
  @Nullable String shard;

  SlurmOptions options() {
    return new SlurmOptions(
        partition,
        account,
        constraint,
        exclusive ? true : null,
        shards,
        /* retries= */ null,
        options);
  }

  boolean anyGiven() {
    return detach || cancel || dryRun || shard != null || !options().equals(SlurmOptions.NONE);
  }
}
