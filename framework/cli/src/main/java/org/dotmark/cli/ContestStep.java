package org.dotmark.cli;

import java.nio.file.Path;
import org.dotmark.host.Installation;
import org.dotmark.host.contest.ContestFolder;
import org.dotmark.host.contest.ContestRequest;
import org.dotmark.host.contest.ContestRunner;
import org.dotmark.ranking.Leaderboard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code contest run} and {@code contest close} share. */
abstract class ContestStep implements Runnable, ContestRunner.Listener {
  @Command(
      name = "run",
      description = "Measure new and changed entries on the open instances, and update public/.")
  static final class Run extends ContestStep {
    Run() {
      super(false);
    }
  }

  @Command(
      name = "close",
      description = "Decide the contest on the sealed instances, once, and reveal their seed.")
  static final class Close extends ContestStep {
    Close() {
      super(true);
    }
  }

  private final boolean closing;

  @Parameters(paramLabel = "DIR", description = "The contest's folder.")
  Path folder = Path.of("");

  @Mixin WorkerOptions workers = new WorkerOptions();

  @Mixin BackendOptions backend = new BackendOptions();

  @Option(names = ContestRequest.PART_FLAG, hidden = true)
  String part = "";

  private ContestStep(boolean closing) {
    this.closing = closing;
  }

  @Override
  public void run() {
    ContestFolder contest = new ContestFolder(folder);
    SlurmFlags slurm = backend.slurm;
    ContestRequest request =
        new ContestRequest(
            contest, backend.cpus, workers.request(), backend.slurmRequest(), slurm.options());
    ContestRunner runner =
        new ContestRunner(Installation.locate(), request, this, TerminalMessages.NOTICES);
    if (slurm.cancel) {
      runner.cancel();
      TerminalMessages.note("Cancelled. The same command without --cancel goes on from here.");
    } else if (slurm.dryRun) {
      System.out.print(runner.jobScripts(closing));
    } else if (slurm.shard != null) {
      runner.runShard(part, slurm.shard);
    } else {
      (closing ? runner.close() : runner.run()).ifPresent(board -> report(board, contest));
    }
  }

  private void report(Leaderboard board, ContestFolder contest) {
    System.out.print(ContestReport.of(board));
    TerminalMessages.note(
        "Wrote leaderboard.json and index.html in %s. %s"
            .formatted(
                contest.published(),
                closing
                    ? "They reveal the seed, and anyone can check them with 'dotmark verify'."
                    : "They may be published; the places are for practice until the close."));
  }

  @Override
  public ContestRunner.Display begin(String name) {
    TerminalMessages.note("The run " + name + ":");
    ProgressDisplay display = ProgressDisplay.withoutTimeLeft();
    return new ContestRunner.Display(display, display);
  }

  @Override
  public void unfinished(String name, int results) {
    TerminalMessages.note(
        "The run %s has %s results so far, and nothing new is published. %s"
            .formatted(name, results, backend.howToGoOn()));
  }
}
