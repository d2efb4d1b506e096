package org.dotmark.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.dotmark.host.Installation;
import org.dotmark.host.PrintableText;
import org.dotmark.host.verify.LeaderboardVerifier;
import org.dotmark.host.verify.VerifyRequest;
import org.dotmark.ranking.AuditFindings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description =
        "Check a leaderboard's standings, costs and contest. Any mismatch gives status 1.")
final class VerifyCommand implements Callable<Integer> {
  /** One wrong figure can put every standing after it off. */
  private static final int MOST_SHOWN = 20;

  @Parameters(paramLabel = "LEADERBOARD", description = "A leaderboard.json, or its folder.")
  Path leaderboard = Path.of("");

  @Mixin ImageOptions images = new ImageOptions();

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description =
          "Run these entries again: a jar, a descriptor, a folder of them, or a contest's entries/. Repeatable.")
  List<Path> plugins = new ArrayList<>();

  @Mixin WorkerOptions workers = new WorkerOptions();

  @Override
  public Integer call() {
    ProgressDisplay display = ProgressDisplay.withoutTimeLeft();
    VerifyRequest request =
        new VerifyRequest(
            leaderboard, images.sources(), plugins, workers.request(), images.referenceTimeout());
    AuditFindings findings =
        LeaderboardVerifier.verify(Installation.locate(), request, display, display);
    List<String> mismatches = findings.mismatches();
    print("ok", findings.confirmed());
    print("not checked", findings.unchecked());
    print("MISMATCH", mismatches.subList(0, Math.min(MOST_SHOWN, mismatches.size())));
    System.out.println(
        mismatches.isEmpty() ? "No mismatch." : "Mismatches: " + mismatches.size() + ".");
    return mismatches.isEmpty() ? 0 : DotmarkCommand.FAILED;
  }

  private static void print(String verdict, List<String> lines) {
    lines.forEach(line -> System.out.printf("%-11s  %s%n", verdict, PrintableText.line(line)));
  }
}
