package org.dotmark.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.dotmark.results.BadFileException;
import org.dotmark.results.JsonFiles;
import org.dotmark.results.RunResults;
import org.dotmark.results.SolverRecord;
import org.dotmark.results.Submission;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The laziest files that a pull request could add to the published leaderboard. */
class SubmissionAdmissionTest {
  private static final TestRuns HOME = new TestRuns("home", 4).exact("multiscale", i -> 1);
  private static final TestRuns OLD_BASELINE =
      new TestRuns("home", 4).old().exact("multiscale", i -> 2);
  private static final TestRuns GUEST = new TestRuns("away", 4).exact("guest", i -> 8);

  @TempDir Path folder;
  private SubmissionAdmission admission;

  @BeforeEach
  void publish() {
    Leaderboard board =
        Leaderboards.rank(
            List.of(HOME.organisers(), OLD_BASELINE.organisers()),
            Leaderboards.optimaOf(HOME.build()));
    admission =
        new SubmissionAdmission(write("leaderboard.json", board), List.of(), RunEvidence.NONE);
  }

  private Path write(String name, Object value) {
    JsonFiles.write(value, folder.resolve(name));
    return folder.resolve(name);
  }

  private static ObjectNode edited(Consumer<ObjectNode> edit) {
    ObjectNode tree = JsonFiles.mapper().valueToTree(GUEST.submission());
    edit.accept(tree);
    return tree;
  }

  private void assertRefused(Object content, String reason) {
    assertThatThrownBy(() -> admission.admit(write("entry.json", content)))
        .isInstanceOf(BadFileException.class)
        .hasMessageContainingAll("entry.json", reason);
    assertThat(admission.leaderboard().runs()).hasSize(2);
  }

  @Test
  void anEntryIsPlacedAsSelfReportedAndCheckedAndACopyCountsOnce() {
    admission.admit(write("guest.json", GUEST.submission()));
    admission.admit(write("copy.json", GUEST.submission()));
    assertThat(admission.leaderboard().tracks()).hasSize(1);
    assertThat(admission.leaderboard().tracks().get(0).standings())
        .extracting(
            Standing::label, Standing::provisionalRank, Standing::selfReported, Standing::unchecked)
        .containsExactly(tuple("multiscale", null, false, false), tuple("guest", 2, true, false));
  }

  @Test
  void anEntryOfVersion1IsComparedThroughTheOldBaselineWhichIsNotListed() {
    TestRuns old =
        new TestRuns("away", 4).old().exact("multiscale", i -> 4).exact("guest", i -> 20);
    admission.admit(write("old.json", old.submission()));
    assertThat(admission.leaderboard().tracks().get(0).standings())
        .extracting(Standing::label, standing -> standing.score().value())
        .containsExactly(tuple("multiscale", 1.0), tuple("guest", 10.0));
  }

  @Test
  void aFalseCostIsRefusedWithoutAnyImage() {
    assertRefused(
        edited(tree -> tree.withObject("/run/results/0").put("cost", 1)), "certified optimum");
  }

  @Test
  void nobodyGetsATrackOfTheirOwn() {
    assertRefused(new TestRuns("away", 5).exact("guest", i -> 8).submission(), "has no optimum");
    assertRefused(
        edited(tree -> tree.withObject("/run/settings").put("groundCost", "manhattan")),
        "with the manhattan cost");
    assertRefused(
        edited(tree -> tree.withObject("/run/suite").put("name", "custom-mine")), "custom-mine");
  }

  @Test
  void instancesBeyondATrackAreCheckedAgainstTheTableAndAddNoTrack() {
    admission =
        new SubmissionAdmission(folder.resolve("leaderboard.json"), List.of(), TestRuns.IMAGES);
    Submission larger = new TestRuns("away", 5).exact("guest", i -> i < 4 ? 8 : 0.001).submission();
    ObjectNode cheap = JsonFiles.mapper().valueToTree(larger);
    cheap.withObject("/run/results/4").put("cost", 1);
    assertRefused(cheap, "certified optimum");

    admission.admit(write("guest.json", larger));
    assertThat(admission.leaderboard().tracks()).hasSize(1);
    assertThat(admission.leaderboard().tracks().get(0).standings())
        .extracting(Standing::label, Standing::provisionalRank, Standing::unchecked)
        .containsExactly(tuple("multiscale", null, false), tuple("guest", 2, false));
  }

  @Test
  void theEasyInstancesAloneAreRefused() {
    assertRefused(new TestRuns("away", 2).exact("guest", i -> 8).submission(), "no track in full");
  }

  @Test
  void aHardInstanceCannotBePassedOffAsSpared() {
    ObjectNode dodging =
        edited(
            tree ->
                tree.withObject("/run/results/0")
                    .put("status", "spared")
                    .put("reason", "too hard")
                    .remove("cost"));
    assertRefused(dodging, "no track in full");

    LeaderboardMerge.Input input = new LeaderboardMerge.Input(folder.resolve("entry.json"), false);
    LeaderboardMerge.Outcome merged =
        LeaderboardMerge.into(
            folder.resolve("leaderboard.json"), List.of(input), List.of(), TestRuns.IMAGES);
    Standing guest = TestRuns.standing(merged.leaderboard().tracks().get(0), "guest");
    assertThat(guest.rank()).isNull();
    assertThat(guest.score()).isNull();
    assertThat(guest.reason()).isEqualTo("spared: too hard");
  }

  @Test
  void nobodyEntersUnderTheOrganisersNames() {
    assertRefused(new TestRuns("away", 4).exact("multiscale", i -> 9).submission(), "another id");
  }

  @Test
  void resultsAndLeaderboardsAreNoSubmissions() {
    assertRefused(GUEST.build(), "dotmark-submission");
    assertRefused(Leaderboards.of(GUEST.build()), "dotmark-submission");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void callingASolverTheBaselineDoesNotFreeItsId(int version) {
    RunResults run = new TestRuns("away", 4).exact("multiscale", i -> 0.1).build();
    assertRefused(
        new Submission(Submission.FORMAT, version, "multiscale", run),
        "make it with dotmark submit");
  }

  @Test
  void aBundledJarUnderANewLabelIsRefusedEvenIfTheOrganiserNeverRanIt() {
    SolverRecord bundled = GUEST.build().solvers().get(0).withId("shortlist");
    admission =
        new SubmissionAdmission(
            folder.resolve("leaderboard.json"), List.of(bundled), RunEvidence.NONE);
    assertRefused(GUEST.submission(), "solver shortlist under a new label");
  }

  @Test
  void anEditedYardstickIsRefused() {
    assertRefused(
        edited(tree -> tree.withObject("/run/yardsticks/0").put("seconds", 9)),
        "its yardstick took 9 s");
  }

  @Test
  void anotherEntrantsIdIsRefusedButOneBuildMayEnterTwoCompetitions() {
    admission.admit(write("first.json", GUEST.submission()));
    for (TestRuns rival :
        List.of(
            new TestRuns("away", 4).exact("guest", i -> 1),
            new TestRuns("away", 4).limit(9).version("2").exact("guest", i -> 1))) {
      assertThatThrownBy(() -> admission.admit(write("second.json", rival.submission())))
          .hasMessageContainingAll("second.json", "first.json too");
    }
    Path strangers =
        write(
            "guest.by-7.json",
            new TestRuns("away", 4).limit(9).exact("guest", i -> 3).submission());
    assertThatThrownBy(() -> admission.admit(strangers)).hasMessageContaining("first.json too");
    admission.admit(
        write("third.json", new TestRuns("away", 4).limit(9).exact("guest", i -> 3).submission()));
    assertThat(admission.leaderboard().tracks().get(0).standings())
        .extracting(Standing::label, standing -> standing.score().value())
        .containsExactly(tuple("multiscale", 1.0), tuple("guest", 8.0));
  }
}
