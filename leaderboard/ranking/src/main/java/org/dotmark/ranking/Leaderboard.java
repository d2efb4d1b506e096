package org.dotmark.ranking;

import java.util.List;
import org.dotmark.results.Result;

/**
 * The content of leaderboard.json. The tracks follow from the optima and the runs alone, so a merge
 * loses nothing.
 *
 * @param format always {@link #FORMAT}
 */
public record Leaderboard(
    String format, int formatVersion, List<Track> tracks, List<Optimum> optima, List<Run> runs) {
  public static final String FORMAT = "dotmark-leaderboard";
  public static final int FORMAT_VERSION = 1;

  /** Returns the runs behind a standing, which hold its machines and settings. */
  public List<Run> runsOf(Standing standing) {
    return runs.stream().filter(run -> standing.runs().contains(run.id())).toList();
  }

  /** Returns a standing's results on its track, each once. */
  public List<Result> resultsOf(Track track, Standing standing) {
    String solver = standing.solver().id();
    return runsOf(standing).stream()
        .flatMap(run -> run.run().results().stream())
        .filter(r -> r.resolution() == track.resolution() && r.solver().equals(solver))
        .distinct()
        .toList();
  }
}
