package org.dotmark.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dotmark.host.Installation;
import org.dotmark.host.UserNotices;
import org.dotmark.host.competition.Competition;
import org.dotmark.host.competition.CompetitionFile;
import org.dotmark.host.contest.ContestAudit;
import org.dotmark.host.discovery.InstalledSolver;
import org.dotmark.host.discovery.SolverCatalog;
import org.dotmark.host.publish.PublishedOptima;
import org.dotmark.ranking.AuditFindings;
import org.dotmark.ranking.LeaderboardAudit;
import org.dotmark.ranking.Leaderboards;
import org.dotmark.ranking.Standing;
import org.dotmark.ranking.Track;
import org.dotmark.results.ResultStatus;
import org.dotmark.results.SolverRecord;
import org.dotmark.results.StoredFiles;
import org.junit.jupiter.api.Test;

/** The published leaderboard is a sound, closed contest. */
class PublishedContestIT {
  private static final Path FILE = UserFolder.CHECKOUT.resolve("leaderboard/leaderboard.json");
  private static final StoredFiles.Board BOARD = StoredFiles.readLeaderboard(FILE);
  private static final List<Track> TRACKS = Leaderboards.read(FILE).tracks();
  private static final Installation HOME = new Installation(UserFolder.INSTALLATION);

  /** Solving the generated instances again takes a minute, and is left to leaderboard/publish. */
  @Test
  void itPassesTheChecksOfVerifyThatSolveNothing() {
    AuditFindings findings = new AuditFindings();
    LeaderboardAudit audit = new LeaderboardAudit(FILE, BOARD, findings);
    audit.checkStandings();
    audit.checkTimes();
    audit.checkCosts(PublishedOptima.withoutImages(HOME));
    assertThat(findings.mismatches()).isEmpty();
    assertThat(findings.unchecked()).noneMatch(gap -> gap.contains("official"));
    assertThat(ContestAudit.faults(BOARD.contest(), BOARD.runs())).isEmpty();
    assertThat(BOARD.contest().closing().sandboxed()).isTrue();
  }

  @Test
  void everyTrackIsLargeEnoughForItsIntervals() {
    assertThat(TRACKS)
        .isNotEmpty()
        .allSatisfy(
            track -> {
              assertThat(track.instances()).as(track.id()).hasSizeGreaterThanOrEqualTo(5);
              assertThat(track.standings())
                  .as(track.id())
                  .filteredOn(standing -> standing.rank() != null)
                  .isNotEmpty()
                  .allMatch(standing -> standing.rounds() >= 3);
            });
  }

  @Test
  void bothTheOpenAndTheSealedTracksCoverEveryKindCostAndNumberOfCores() {
    for (boolean sealed : List.of(false, true)) {
      assertThat(TRACKS)
          .filteredOn(track -> track.sealed() == sealed)
          .flatMap(Track::kind, Track::groundCost, Track::cores, Track::division)
          .contains("images", "clouds", 1, 2, "exact", "approximate")
          .contains("squared-euclidean", "euclidean", "manhattan", "chebyshev");
    }
  }

  @Test
  void everyBundledSolverThatNeedsNoLicenceTookPartAndSoDidThePeers() {
    List<String> bundled =
        SolverCatalog.scan(HOME, List.of(), UserNotices.IGNORED).all().stream()
            .map(InstalledSolver::id)
            .filter(id -> !id.matches(".*(gurobi|cplex).*"))
            .toList();
    assertThat(standings().map(Standing::solver).map(SolverRecord::id))
        .containsAll(bundled)
        .contains("pot-conda", "lemon", "r-shielding", "scipy-highs", "ott-sinkhorn", "jgrapht");
  }

  /** A peer that could not start would look slow through our fault. */
  @Test
  void noSolverFailedToRun() {
    assertThat(BOARD.runs())
        .flatMap(stored -> stored.run().results())
        .filteredOn(result -> !result.status().solved())
        .allMatch(result -> result.status() == ResultStatus.UNSUPPORTED);
  }

  @Test
  void theFileOfEachOpenTrackOpensAsItsCompetition() {
    for (Track track : TRACKS.stream().filter(one -> !one.sealed()).toList()) {
      Path file = FILE.resolveSibling("competitions").resolve(track.competition() + ".yaml");
      Competition competition = Competition.of(CompetitionFile.load(file.toString()));
      assertThat(competition.cost().id()).isEqualTo(track.groundCost());
      assertThat(competition.limits().cores()).isEqualTo(track.cores());
    }
  }

  private static Stream<Standing> standings() {
    return TRACKS.stream().flatMap(track -> track.standings().stream());
  }
}
