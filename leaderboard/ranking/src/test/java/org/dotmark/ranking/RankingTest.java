package org.dotmark.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.dotmark.ranking.Runs.TIMEOUT;
import static org.dotmark.ranking.Runs.WRONG;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RankingTest {
  private static Run organiser(Runs runs) {
    return Run.of(runs.build(), false);
  }

  private static Run entrant(Runs runs) {
    return Run.of(runs.build(), true);
  }

  private static Track track(Run... runs) {
    return Leaderboards.rank(List.of(runs), Map.of()).tracks().get(0);
  }

  private static Standing standing(Track track, String label) {
    return track.standings().stream().filter(s -> s.label().equals(label)).findAny().orElseThrow();
  }

  @Test
  void theScoreIsTheGeometricMeanWithTwiceTheLimitForAnUnsolvedInstance() {
    Track track = track(organiser(new Runs("a", 3).limit(8).exact("slow", 1, TIMEOUT, 4)));
    Standing slow = standing(track, "slow");
    assertThat(slow.score().value()).isEqualTo(4);
    assertThat(slow.score().low()).isBetween(1.0, 2.0);
    assertThat(slow.score().high()).isBetween(8.0, 16.0);
    assertThat(slow.solved()).isEqualTo(2);
    assertThat(slow.classes())
        .containsExactly(
            new ClassMean("WhiteNoise", 1, 0, null, null, null),
            new ClassMean("Shapes", 2, 2, 2.5, null, null));
    assertThat(slow.instanceScores()).containsExactly(16.0, 1.0, 4.0);
    assertThat(slow.unsolved()).containsExactly(0);
  }

  @Test
  void noiseIsATieButASmallSteadyLeadIsNot() {
    Runs runs =
        new Runs("a", 20)
            .solver("steady", true, i -> 1 + i)
            .solver("noisy", true, i -> (1 + i) * (i % 2 == 0 ? 1.3 : 0.8))
            .solver("behind", true, i -> 1.05 * (1 + i));
    assertThat(track(organiser(runs)).standings())
        .extracting(Standing::label, Standing::rank, Standing::tied)
        .containsExactly(
            tuple("steady", 1, true), tuple("noisy", 1, true), tuple("behind", 3, false));
  }

  @Test
  void oneWrongAnswerDisqualifiesAnExactSolverButNotAnApproximateOne() {
    Runs runs =
        new Runs("a", 2)
            .exact("careless", 0.1, WRONG)
            .exact("careful", 9, 9)
            .solver("near", false, i -> i == 0 ? 1 : WRONG);
    List<Track> tracks = Leaderboards.of(runs.build()).tracks();
    assertThat(tracks.get(0).standings())
        .extracting(Standing::label, Standing::rank, Standing::disqualified, Standing::reason)
        .containsExactly(
            tuple("careful", 1, false, null),
            tuple("careless", null, true, "infeasible on WhiteNoise 1-3 at 32: as planned"));
    assertThat(tracks.get(1).division()).isEqualTo("approximate");
    assertThat(standing(tracks.get(1), "near").rank()).isEqualTo(1);
    assertThat(standing(tracks.get(1), "near").classes())
        .contains(new ClassMean("Shapes", 1, 1, 1.0, 1e-5, 0.1));
  }

  @Test
  void aSolverThatSolvesNothingHasNoRank() {
    Standing idle = standing(track(organiser(new Runs("a", 1).exact("idle", TIMEOUT))), "idle");
    assertThat(idle.rank()).isNull();
    assertThat(idle.reason()).startsWith("solved none of the instances; timeout");
  }

  @Test
  void droppingAHardInstanceAndShorteningTheLimitGainsNothing() {
    Track track =
        track(
            organiser(new Runs("a", 3).limit(500).exact("honest", 1, 1, 27)),
            entrant(new Runs("a", 2).limit(1).exact("shy", 1, 1).exact("multiscale", 1, 1)));
    assertThat(standing(track, "honest").score().value()).isEqualTo(3);
    assertThat(standing(track, "shy").score().value()).isEqualTo(10);
    assertThat(standing(track, "shy").missing()).isEqualTo(1);
  }

  @Test
  void aSubmissionCannotAddInstancesOrTimeToTheOrganisersTrack() {
    Track track =
        track(
            organiser(new Runs("a", 2).limit(8).exact("home", 2, 2)),
            entrant(new Runs("a", 3).limit(100).exact("guest", 1, 9, 0.001)));
    assertThat(track.instances()).hasSize(2);
    assertThat(standing(track, "home").score().value()).isEqualTo(2);
    assertThat(standing(track, "guest").score().value()).isEqualTo(4);
    assertThat(standing(track, "guest").solved()).isEqualTo(1);
  }

  @Test
  void machinesAreComparedThroughTheBaseline() {
    Track track =
        track(
            organiser(new Runs("fast", 2).exact("multiscale", 1, 2).exact("home", 3, 6)),
            entrant(new Runs("slow", 2).exact("multiscale", 10, 20).exact("guest", 20, 40)));
    assertThat(track.relativeToBaseline()).isTrue();
    assertThat(track.standings())
        .extracting(Standing::label, s -> s.score().value(), Standing::selfReported)
        .containsExactly(
            tuple("multiscale", 1.0, false), tuple("guest", 2.0, true), tuple("home", 3.0, false));
  }

  @Test
  void anotherMachineIsNotRankedWithoutTheSameBaselineOnBoth() {
    Runs guest = new Runs("b", 1).version("2.0.0").exact("multiscale", 1).exact("guest", 0.1);
    Track otherVersion = track(organiser(new Runs("a", 1).exact("multiscale", 1)), entrant(guest));
    Track noBaseline = track(organiser(new Runs("a", 1).exact("home", 1)), entrant(guest));
    for (Track track : List.of(otherVersion, noBaseline)) {
      assertThat(track.relativeToBaseline()).isFalse();
      assertThat(track.standings().get(0).selfReported()).isFalse();
      assertThat(track.standings().get(0).rank()).isEqualTo(1);
      assertThat(standing(track, "guest").rank()).isNull();
      assertThat(standing(track, "guest").score()).isNull();
    }
    assertThat(standing(otherVersion, "guest").reason()).contains("multiscale 1.0.0");
  }

  @Test
  void aSubmissionCannotUnrankTheOrganisersEntriesByNamingTheirMachine() {
    Track track =
        track(
            organiser(new Runs("a", 1).exact("home", 1)),
            entrant(new Runs("a", 1).exact("multiscale", 1)),
            entrant(new Runs("b", 1).exact("multiscale", 1).exact("guest", 2)));
    assertThat(standing(track, "home").rank()).isEqualTo(1);
  }

  @Test
  void aSubmissionCannotDisqualifyAnotherEntryOfTheSameName() {
    Track track =
        track(
            organiser(new Runs("a", 1).exact("rival", 1)),
            entrant(new Runs("a", 1).exact("rival", WRONG)));
    assertThat(standing(track, "rival").rank()).isEqualTo(1);
    assertThat(track.standings().get(1).label()).matches("rival@[0-9a-f]{8}");
    assertThat(track.standings().get(1).disqualified()).isTrue();
  }

  @Test
  void theOrganisersRunsOnOneMachineAddUpAndRepeatedResultsCountOnce() {
    Leaderboard board =
        Leaderboards.rank(
            List.of(
                organiser(new Runs("a", 1).exact("solver", 1)),
                organiser(new Runs("a", 2).exact("solver", 1, 8)),
                organiser(new Runs("a", 1).exact("solver", 4))),
            Map.of());
    Track track = board.tracks().get(0);
    Standing solver = standing(track, "solver");
    assertThat(solver.score().value()).isEqualTo(4);
    assertThat(board.resultsOf(track, solver)).hasSize(3);
  }
}
