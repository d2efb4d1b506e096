package org.dotmark.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dotmark.host.Home;
import org.dotmark.host.UsageException;
import org.dotmark.host.publish.Publisher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Check submissions and results, and rank them together.")
final class MergeCommand implements Runnable {
  @Parameters(
      paramLabel = "RESULTS",
      description = "Submissions, leaderboards, and your own runs' folders or results.json.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The leaderboard. What it already holds is kept.")
  Path out = Path.of("");

  @Mixin ImageOptions images = new ImageOptions();

  @Option(
      names = "--drop",
      paramLabel = "RUN",
      description = "Take a run off the leaderboard, by its id or the start of that. Repeatable.")
  List<String> dropped = new ArrayList<>();

  @Override
  public void run() {
    if (files.isEmpty() && !out.toFile().exists()) {
      throw new UsageException("there is nothing to merge; name submissions, runs or leaderboards");
    }
    MergeReport.print(
        Publisher.merge(Home.locate(), out, files, dropped, images.sources(), Terminal.NOTICES));
    Terminal.note("Wrote " + out);
  }
}
