package org.dotmark.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.dotmark.host.Printable;
import org.dotmark.host.publish.BuildOutcome;
import org.dotmark.host.publish.Publisher;
import org.dotmark.ranking.Standing;
import org.dotmark.ranking.Track;
import org.dotmark.results.Run;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "build",
    description =
        "Check a folder of submissions, and write the leaderboard with them and its site.")
final class BuildCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FOLDER",
      description = "Holds the organiser's leaderboard.json and submissions/. It is not changed.")
  Path source = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write leaderboard.json and index.html into.")
  Path out = Path.of("");

  @Option(
      names = "--data",
      paramLabel = "DIR|ZIP|official",
      description = "The leaderboard's images, to show as thumbnails in a gallery.")
  @Nullable String data;

  @Override
  public Integer call() {
    BuildOutcome outcome = Publisher.build(source, data, out, Terminal.NOTICES);
    if (!outcome.refusals().isEmpty()) {
      outcome.refusals().forEach(Terminal::error);
      return Dotmark.BAD_INPUT;
    }
    System.out.print(places(outcome));
    Terminal.note(
        "Submissions checked: %s. Wrote leaderboard.json and index.html in %s"
            .formatted(outcome.admitted().size(), out));
    return 0;
  }

  /** Lists where each entrant stands, on the tracks that it attempted in full. */
  private static Columns places(BuildOutcome outcome) {
    Columns table = new Columns(column -> false);
    for (String run : outcome.admitted().stream().map(Run::id).distinct().toList()) {
      for (Track track : outcome.leaderboard().tracks()) {
        for (Standing standing : track.standings()) {
          if (standing.runs().contains(run) && standing.missing() == 0) {
            String place =
                standing.rank() == null
                    ? "no rank: " + Printable.line(String.valueOf(standing.reason()))
                    : "rank " + RankingTable.rank(standing);
            table.add(List.of(standing.label(), track.competition(), track.id(), place));
          }
        }
      }
    }
    return table;
  }
}
