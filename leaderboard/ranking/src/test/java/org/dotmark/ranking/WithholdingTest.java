package org.dotmark.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dotmark.results.ContestRecord;
import org.dotmark.results.JsonFiles;
import org.dotmark.results.RunResults;
import org.dotmark.results.StoredFiles;
import org.dotmark.results.StoredRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A solver that gives a sealed instance away in all that it may say. */
class WithholdingTest {
  private static final String PIXELS = "4711081542";
  private static final TestRuns LEAKY =
      new TestRuns("a", 2)
          .sealed()
          .exact("leaky", 1, TestRuns.WRONG)
          .exact("quiet", 2, 2)
          .each(
              result ->
                  result
                      .reason(PIXELS)
                      .note(PIXELS)
                      .output(List.of(PIXELS))
                      .counters(Map.of(PIXELS, Long.valueOf(PIXELS))));

  private BoardFiles files;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    files = new BoardFiles(folder);
  }

  private static String text(Object value) {
    return JsonFiles.mapper().valueToTree(value).toString();
  }

  @Test
  void withholdingTwiceChangesNothingAndAnOpenRunKeepsAll() {
    RunResults once = LEAKY.build().withheld();
    assertThat(text(once)).doesNotContain(PIXELS);
    assertThat(once.withheld()).isEqualTo(once);
    RunResults open = LEAKY.build().withSuite(new TestRuns("a", 2).open().build().suite());
    assertThat(open.withheld()).isEqualTo(open);
  }

  @Test
  void noLeaderboardHasItAndTheWithheldRunIsTheSameRun() {
    assertThat(text(Leaderboards.of(LEAKY.build()))).doesNotContain(PIXELS);
    assertThat(text(Leaderboards.ofContest(OverallRankingTest.contest(), List.of(LEAKY.build()))))
        .doesNotContain(PIXELS);
    assertThat(files.merge(LEAKY.build(), LEAKY.build().withheld()).runs()).hasSize(1);
    files.merge(LEAKY.submission());
    assertThat(files.board()).content().doesNotContain(PIXELS);
  }

  @Test
  void aClosedContestShowsItAndSurvivesAMerge() {
    ContestRecord contest = OverallRankingTest.contest(LEAKY.build());
    files.merge(Leaderboards.ofContest(contest, List.of(LEAKY.build())));
    files.merge(new TestRuns("b", 2).sealed().exact("late", 1, 1).submission());
    Leaderboard read = Leaderboards.read(files.board());
    assertThat(read.contest()).isEqualTo(contest);
    assertThat(text(read)).contains(PIXELS);
    assertThat(read.overall()).extracting(OverallPlace::solver).containsExactly("quiet");
    assertThatThrownBy(() -> files.withdrawAndMerge(List.of("quiet")))
        .hasMessageContaining("its result is final");
  }

  @Test
  void anOldLeaderboardKeepsItsRunButDoesNotShowIt() {
    RunResults run = LEAKY.build();
    StoredRun old =
        StoredRun.of(
            run.withFormatVersion(2).withSuite(run.suite().withSealed(null).withFamily(null)),
            false);
    JsonFiles.write(
        new StoredFiles.Board(
            StoredFiles.LEADERBOARD_FORMAT, 2, null, null, List.of(), List.of(old)),
        files.board());
    assertThat(text(Leaderboards.read(files.board()))).contains(old.id()).doesNotContain(PIXELS);
    Leaderboard built =
        new SubmissionAdmission(files.board(), List.of(), RunEvidence.NONE).leaderboard();
    assertThat(built.runs()).containsExactly(old);
    assertThat(text(Leaderboards.toShow(built))).doesNotContain(PIXELS);
    assertThat(files.merge(old.run()).runs()).containsExactly(old);
  }
}
