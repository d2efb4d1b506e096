package org.dotmark.host.verify;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dotmark.host.Installation;
import org.dotmark.host.RunProgress;
import org.dotmark.host.UserNotices;
import org.dotmark.host.competition.DataSource;
import org.dotmark.host.contest.ContestAudit;
import org.dotmark.host.journal.OutFolder;
import org.dotmark.host.publish.ImageEvidence;
import org.dotmark.host.publish.PublishedOptima;
import org.dotmark.host.publish.SeedCheck;
import org.dotmark.host.publish.StoredReadings;
import org.dotmark.ranking.AuditFindings;
import org.dotmark.ranking.LeaderboardAudit;
import org.dotmark.results.BadFileException;
import org.dotmark.results.ContestRecord;
import org.dotmark.results.StoredFiles;
import org.dotmark.results.StoredRun;

/** The front door for checking a leaderboard. It changes no file of the user's. */
public final class LeaderboardVerifier {
  private final Installation home;
  private final VerifyRequest request;
  private final RunProgress progress;
  private final UserNotices notices;
  private final AuditFindings findings = new AuditFindings();

  private LeaderboardVerifier(
      Installation home, VerifyRequest request, RunProgress progress, UserNotices notices) {
    this.home = home;
    this.request = request;
    this.progress = progress;
    this.notices = notices;
  }

  /** Throws {@link BadFileException} only for a file that is no leaderboard at all. */
  public static AuditFindings verify(
      Installation home, VerifyRequest request, RunProgress progress, UserNotices notices) {
    Path given = request.leaderboard();
    Path file = Files.isDirectory(given) ? new OutFolder(given).leaderboard() : given;
    StoredFiles.Board parsed = StoredFiles.parseLeaderboard(file);
    LeaderboardVerifier verifier = new LeaderboardVerifier(home, request, progress, notices);
    try {
      verifier.check(file, StoredFiles.checked(parsed, file));
    } catch (BadFileException inconsistent) {
      verifier.findings.addMismatch(String.valueOf(inconsistent.getMessage()));
    } finally {
      progress.finish();
    }
    return verifier.findings;
  }

  private void check(Path file, StoredFiles.Board board) {
    findings.add(
        "its %s runs are whole, and have the content that their ids stand for"
            .formatted(board.runs().size()),
        List.of());
    LeaderboardAudit audit = new LeaderboardAudit(file, board, findings);
    audit.checkStandings();
    audit.checkTimes();
    List<DataSource> sources = new ArrayList<>();
    for (DataSource named : request.images()) {
      SeedCheck.fault(named, board.runs()).ifPresent(findings::addMismatch);
      sources.addAll(StoredReadings.of(named, List.of(file)));
    }
    ContestRecord contest = board.contest();
    if (contest != null) {
      checkContest(contest, board.runs()).ifPresent(sources::add);
    }
    try (ImageEvidence images =
        new ImageEvidence(home, sources, request.referenceTimeout(), progress, notices)) {
      audit.checkCosts(new PublishedOptima(home, images));
      progress.finish();
      if (request.plugins().isEmpty()) {
        findings.addUnchecked(
            "that the solvers took these times and gave these answers; give them as --plugins to run them again");
      } else {
        new EntryReruns(home, request, findings, progress, notices).check(board, images);
      }
    }
  }

  /** Returns the seed, if the contest has revealed it. */
  private Optional<DataSource> checkContest(ContestRecord contest, List<StoredRun> runs) {
    List<String> faults = ContestAudit.faults(contest, runs);
    ContestRecord.Closing closing = contest.closing();
    if (closing == null) {
      faults.forEach(findings::addMismatch);
      findings.addUnchecked(
          "the contest's commitment, since its seed is revealed only at the close");
      return Optional.empty();
    }
    findings.add(
        "the contest's runs are those of its terms and its seed, which give its commitment",
        faults);
    findings.addUnchecked(
        "that this is the commitment which was published before the deadline; compare it yourself: "
            + contest.commitment());
    return Optional.of(new DataSource(null, closing.seed(), null));
  }
}
