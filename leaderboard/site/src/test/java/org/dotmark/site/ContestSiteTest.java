package org.dotmark.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dotmark.site.SampleBoards.CLASSES;
import static org.dotmark.site.SampleBoards.HOSTILE;
import static org.dotmark.site.SampleBoards.SEED;
import static org.dotmark.site.SampleBoards.contestRun;

import java.util.List;
import org.dotmark.model.GroundCost;
import org.dotmark.ranking.Leaderboard;
import org.dotmark.results.RunResults;
import org.junit.jupiter.api.Test;

class ContestSiteTest extends InBrowser {
  private static void assertAllIsText() {
    assertThat(browser.texts("img, main script, main a:not([href^='#'], [href^='https:'])"))
        .isEmpty();
  }

  @Test
  void aContestThatIsOnlyAnnouncedHasAWholePage() {
    Leaderboard announced = SampleBoards.contest(null, List.of());
    open(announced, "");
    assertThat(browser.text("#news"))
        .contains("The cup", "Open for entries until the end of 2099-01-31 UTC", HOSTILE)
        .contains("Contact javascript:alert(1)", "No team has entered yet.");
    assertThat(browser.texts("#sections a"))
        .containsExactly("Home", "Contest", "About", "Rules", "Enter");
    visitEach("#sections", ContestSiteTest::assertAllIsText);
    browser.click("#to-contest");
    assertThat(browser.text("#seal"))
        .contains(announced.contest().commitment(), "Seed Secret until the close");
    assertThat(browser.text("#terms"))
        .contains("Solvers per team 2", "Resolutions 32", "Timeout 60s", "<img src=x>");
    browser.click("#to-enter");
    assertThat(browser.text("#entry-terms")).contains("2099-01-31", "javascript:alert(1)");
  }

  @Test
  void anOpenContestHasLeadersButNoWinnersAndItsPlacesAwaitConfirmation() {
    open(SampleBoards.contest(null, List.of(contestRun(false))), "");
    assertThat(browser.texts("h2.section")).containsExactly("Who leads so far");
    assertThat(browser.text("#news")).contains("3 teams made 3 entries, of which 1 could not run");
    browser.click("#to-contest");
    assertThat(browser.texts("#teams li"))
        .hasSize(3)
        .contains("Ants · a.jar Runs as ant and quick")
        .anyMatch(entry -> entry.endsWith("could not run no jar: " + HOSTILE));
    assertAllIsText();
    browser.click("#to-ranking");
    assertThat(browser.text("#openness")).contains("open track", "No place here is confirmed");
    assertThat(browser.texts("#ranking td.entry").get(0))
        .contains("ant", "not confirmed", "Team Ants");
  }

  @Test
  void aClosedContestHasItsWinnersItsSeedAndNoWarning() {
    open(
        SampleBoards.closedContest(
            "2099-02-01T00:00:00Z", 1, true, contestRun(false), contestRun(true)),
        "");
    assertThat(browser.text("#news")).contains("Closed on 2099-02-01 00:00 UTC");
    assertThat(browser.texts(".warning")).isEmpty();
    List<String> winners = browser.texts("#overall-winners .winner");
    assertThat(winners).hasSize(2);
    assertThat(winners.get(0))
        .startsWith("Exact division ant and beetied Team Ants Team Bees 4.00× as fast as house");
    assertThat(winners.get(1)).startsWith("Approximate division quick Team Ants 10.0× as fast");
    assertThat(browser.text("#track-winners")).contains("sealed images");
    browser.click("#to-contest");
    assertThat(browser.texts("#overall td.rank")).startsWith("=1", "=1", "3", "1");
    assertThat(browser.text("#seal")).contains("Seed " + SEED, "dotmark verify leaderboard.json");
    browser.click("#to-ranking");
    assertThat(browser.texts("#set-suite option"))
        .containsExactlyInAnyOrder("Generated images", "Sealed images");
    browser.choose("suite", TestRun.PUBLIC_SUITE);
    assertThat(browser.text("#openness")).contains("Every place here is confirmed");
    browser.choose("suite", TestRun.SEALED_SUITE);
    assertThat(browser.text("#openness")).contains("sealed track", "decide the overall winners");
  }

  @Test
  void whereSpecialistsShareTheTracksTheirWinsComeFirstAndEachAbsenceHasItsReason() {
    TestRun images = new TestRun("home", CLASSES, 3, 32).generated(true).ours("house", i -> 4);
    TestRun manhattan =
        new TestRun("home", CLASSES, 3, 32).generated(true).costing(GroundCost.MANHATTAN);
    RunResults squared = images.exact("library", i -> 8).run();
    RunResults other = manhattan.exact("walker", i -> 1).run();
    open(SampleBoards.closedContest("2099-02-01T00:00:00Z", 1, true, squared, other), "");
    assertThat(browser.texts("h2.section")).containsExactly("Who wins what", "Overall winners");
    assertThat(browser.text("#overall-winners"))
        .contains(
            "These solved the most", "walker solved 6 of 12 instances and house solved 6 of 12");
    browser.click("#to-contest");
    assertThat(browser.text("#without-team")).contains("house By DOTmark Arena", "library");
    browser.click("#to-ranking");
    assertThat(browser.text("#absent")).contains("walker: not ");
    browser.click("#to-enter");
    browser.click("#entry-terms a[href='#view=submitting']");
    assertThat(browser.texts("article h1")).containsExactly("Joining the leaderboard");
  }

  @Test
  void aDoubtfulCloseIsWarnedOfOnTheFirstScreen() {
    open(SampleBoards.closedContest("2099-01-31T23:00:00Z", 3, false, contestRun(true)), "");
    assertThat(browser.texts(".warning"))
        .satisfiesExactly(
            text -> assertThat(text).contains("without the sandbox"),
            text -> assertThat(text).contains("before its deadline"),
            text -> assertThat(text).contains("started 3 times"));
  }
}
