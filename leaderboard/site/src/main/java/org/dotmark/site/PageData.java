package org.dotmark.site;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dotmark.ranking.Leaderboard;
import org.dotmark.ranking.Ranking;
import org.dotmark.ranking.Standing;
import org.dotmark.ranking.Track;
import org.dotmark.results.Enforced;
import org.dotmark.results.JsonFiles;
import org.dotmark.results.Machine;
import org.dotmark.results.Pair;
import org.dotmark.results.Result;
import org.dotmark.results.Run;
import org.dotmark.results.RunResults;
import org.dotmark.results.RunSettings;
import org.dotmark.results.SuiteRecord;

/** What the page's scripts read. It is private to one page, and not a stored format. */
record PageData(
    List<TrackData> tracks,
    List<RunData> runs,
    String gallerySuite,
    Map<String, List<byte[]>> gallery) {
  /** A track, and the details of each of its standings, in their order. */
  record TrackData(Track track, List<Details> details) {}

  record Details(List<Enforced> enforced, List<Attempt> attempts) {}

  /** A run's provenance, without its results. */
  record RunData(
      String id,
      boolean selfReported,
      String competition,
      String productVersion,
      boolean complete,
      SuiteRecord suite,
      RunSettings settings,
      List<Machine> machines) {}

  static PageData of(
      Leaderboard leaderboard, String gallerySuite, Map<String, List<byte[]>> gallery) {
    return new PageData(
        leaderboard.rankings().stream().map(PageData::trackData).toList(),
        leaderboard.runs().stream().map(PageData::runData).toList(),
        gallerySuite,
        gallery);
  }

  String json() throws JsonProcessingException {
    return JsonFiles.mapper().writeValueAsString(this);
  }

  private static TrackData trackData(Ranking ranking) {
    Track track = ranking.track();
    Map<Pair, Integer> positions = new HashMap<>();
    for (int position = 0; position < track.instances().size(); position++) {
      positions.put(track.instances().get(position), position);
    }
    return new TrackData(
        track,
        track.standings().stream().map(standing -> details(ranking, standing, positions)).toList());
  }

  private static Details details(Ranking ranking, Standing standing, Map<Pair, Integer> positions) {
    List<Result> results = ranking.resultsOf(standing);
    return new Details(
        results.stream().map(Result::enforced).distinct().toList(),
        results.stream()
            .map(result -> Attempt.of(result, positions.get(Pair.of(result))))
            .toList());
  }

  private static RunData runData(Run run) {
    RunResults content = run.run();
    return new RunData(
        run.id(),
        run.selfReported(),
        content.competition(),
        content.productVersion(),
        content.complete(),
        content.suite(),
        content.settings(),
        content.machines());
  }
}
