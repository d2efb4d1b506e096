package org.dotmark.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.dotmark.ranking.Merge;
import org.dotmark.ranking.Run;
import org.dotmark.ranking.Score;
import org.dotmark.ranking.Standing;
import org.dotmark.ranking.Track;

/** Prints what a merge took from each file, and the rankings. */
final class MergeReport {
  private MergeReport() {}

  static void print(Merge.Outcome outcome) {
    outcome.contributions().forEach(contribution -> Terminal.note(describe(contribution)));
    Set<String> unchecked = new TreeSet<>();
    for (Track track : outcome.leaderboard().tracks()) {
      System.out.printf("%n%s%n%s", track.id(), table(track));
      if (track.standings().stream().anyMatch(Standing::unchecked)) {
        unchecked.add(track.suite());
      }
    }
    if (!unchecked.isEmpty()) {
      Terminal.warn(
          "some costs are unchecked, for want of images of %s; merge again with --data or --seed"
              .formatted(String.join(", ", unchecked)));
    }
  }

  private static String describe(Merge.Contribution contribution) {
    List<Run> runs = contribution.runs();
    if (contribution.added() == 0) {
      return contribution.file() + ": nothing new";
    }
    if (runs.size() > 1) {
      return "%s: added %s of its %s runs; it marks %s as the organiser's"
          .formatted(
              contribution.file(),
              contribution.added(),
              runs.size(),
              runs.stream().filter(run -> !run.selfReported()).count());
    }
    Run run = runs.get(0);
    return "%s: added run %s as %s"
        .formatted(
            contribution.file(),
            run.id(),
            run.selfReported() ? "self-reported" : "the organiser's");
  }

  private static Columns table(Track track) {
    Columns table = new Columns(column -> column == 0 || column == 2 || column == 4);
    String unit = track.relativeToBaseline() ? "x " + track.baseline() : "Seconds";
    table.add("Rank", "Solver", unit, "95% interval", "Solved", "Notes");
    for (Standing standing : track.standings()) {
      Score score = standing.score();
      table.add(
          standing.rank() == null ? "-" : (standing.tied() ? "=" : "") + standing.rank(),
          standing.label(),
          score == null ? "-" : digits(score.value()),
          score == null ? "" : digits(score.low()) + " to " + digits(score.high()),
          standing.solved() + "/" + track.instances().size(),
          notes(standing));
    }
    return table;
  }

  private static String digits(double value) {
    return SolutionReport.digits(value, 3);
  }

  private static String notes(Standing standing) {
    List<String> notes = new ArrayList<>();
    if (standing.selfReported()) {
      notes.add("self-reported");
    }
    if (standing.unchecked()) {
      notes.add("unchecked");
    }
    if (standing.missing() > 0) {
      notes.add(standing.missing() + " not attempted");
    }
    if (standing.reason() != null) {
      notes.add((standing.disqualified() ? "disqualified: " : "") + standing.reason());
    }
    return String.join(", ", notes);
  }
}
