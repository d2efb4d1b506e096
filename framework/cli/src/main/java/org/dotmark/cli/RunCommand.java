package org.dotmark.cli;

import java.nio.file.Path;
import org.dotmark.host.Installation;
import org.dotmark.host.competition.RunRequest;
import org.dotmark.host.competition.SlurmRequest;
import org.dotmark.host.run.CompetitionRunner;
import org.dotmark.host.run.RunOutcome;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run a competition, or resume the one in --out.")
final class RunCommand implements Runnable {
  @Mixin CompetitionOptions competition = new CompetitionOptions();
  @Mixin PluginOptions plugins = new PluginOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results and the site. Default: dotmark-results.")
  Path out = Path.of("dotmark-results");

  @Mixin WorkerOptions workers = new WorkerOptions();

  @Mixin BackendOptions backend = new BackendOptions();

  @Override
  public void run() {
    SlurmRequest onSlurm = backend.slurmRequest();
    SlurmFlags slurm = backend.slurm;
    if (slurm.cancel) {
      CompetitionRunner.cancel(out);
      TerminalMessages.note("Cancelled. The run's own command goes on from where it stopped.");
      return;
    }
    ProgressDisplay display = ProgressDisplay.withoutTimeLeft();
    CompetitionRunner runner =
        new CompetitionRunner(Installation.locate(), request(onSlurm), display, display);
    if (slurm.dryRun) {
      System.out.print(runner.jobScript());
    } else if (slurm.shard != null) {
      runner.runShard(slurm.shard);
    } else {
      runner.run(this::report);
    }
  }

  private RunRequest request(@Nullable SlurmRequest onSlurm) {
    return new RunRequest(
        competition.competition(backend.slurm.options()),
        plugins.places,
        out,
        backend.cpus,
        workers.request(),
        onSlurm,
        competition.secrets());
  }

  private void report(RunOutcome outcome) {
    summarise(outcome);
    IsolationReport.of(outcome.results().results()).ifPresent(TerminalMessages::warn);
  }

  private void summarise(RunOutcome outcome) {
    if (outcome.results().complete()) {
      System.out.print(RunReport.of(outcome));
      TerminalMessages.note("Wrote results.json, leaderboard.json and index.html in " + out);
      return;
    }
    TerminalMessages.note(
        "%s of %s results are in %s. %s"
            .formatted(
                outcome.results().results().size(), outcome.planned(), out, backend.howToGoOn()));
  }
}
