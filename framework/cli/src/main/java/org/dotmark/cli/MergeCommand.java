package org.dotmark.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dotmark.host.Installation;
import org.dotmark.host.UsageException;
import org.dotmark.host.publish.LeaderboardPublisher;
import org.dotmark.host.publish.MergeRequest;
import org.dotmark.ranking.LeaderboardMerge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Check submissions and results, and rank them together.")
final class MergeCommand implements Runnable {
  @Parameters(
      paramLabel = "RESULTS",
      description = "Submissions, leaderboards, and runs' folders or results.json.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The leaderboard. What it already holds is kept.")
  Path out = Path.of("");

  @Option(
      names = "--trust",
      paramLabel = "FILE",
      description =
          "Merge a file as the organiser's, although your own run or merge did not write it here. Repeatable.")
  List<Path> trusted = new ArrayList<>();

  @Mixin ImageOptions images = new ImageOptions();

  @Option(
      names = "--drop",
      paramLabel = "RUN",
      description = "Take a run off the leaderboard, by its id or the start of that. Repeatable.")
  List<String> dropped = new ArrayList<>();

  @Option(
      names = "--withdraw",
      paramLabel = "SOLVER",
      description = "Take one entry off the leaderboard, by its label. Repeatable.")
  List<String> withdrawn = new ArrayList<>();

  @Override
  public void run() {
    if (files.isEmpty() && trusted.isEmpty() && !out.toFile().exists()) {
      throw new UsageException("there is nothing to merge; name submissions, runs or leaderboards");
    }
    MergeRequest request =
        new MergeRequest(
            out,
            files,
            trusted,
            new LeaderboardMerge.Removals(dropped, withdrawn),
            images.sources(),
            images.referenceTimeout());
    ProgressDisplay display = ProgressDisplay.withoutTimeLeft();
    MergeReport.print(LeaderboardPublisher.merge(Installation.locate(), request, display, display));
    TerminalMessages.note("Wrote " + out);
  }
}
