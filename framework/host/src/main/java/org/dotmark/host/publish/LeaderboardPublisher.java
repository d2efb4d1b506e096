package org.dotmark.host.publish;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dotmark.data.Suite;
import org.dotmark.data.Suites;
import org.dotmark.host.HostException;
import org.dotmark.host.Installation;
import org.dotmark.host.RunProgress;
import org.dotmark.host.UsageException;
import org.dotmark.host.UserNotices;
import org.dotmark.host.competition.DataSource;
import org.dotmark.host.journal.DataNote;
import org.dotmark.host.journal.OutFolder;
import org.dotmark.ranking.Leaderboard;
import org.dotmark.ranking.LeaderboardMerge;
import org.dotmark.ranking.Leaderboards;
import org.dotmark.ranking.StoredStandings;
import org.dotmark.ranking.Track;
import org.dotmark.results.JsonFiles;
import org.dotmark.site.SiteWriter;
import org.jspecify.annotations.Nullable;

/** The front door for merging results into a leaderboard, and for making its site. */
public final class LeaderboardPublisher {
  private LeaderboardPublisher() {}

  /** Merges files into a leaderboard, and checks their claims against the images at hand. */
  public static LeaderboardMerge.Outcome merge(
      Installation home, MergeRequest request, RunProgress progress, UserNotices notices) {
    OwnFiles own = OwnFiles.inCache();
    List<LeaderboardMerge.Input> inputs = new ArrayList<>();
    List<DataSource> images = new ArrayList<>();
    List<Path> files = new ArrayList<>(List.of(request.leaderboard()));
    for (Path given :
        Stream.concat(request.files().stream(), request.trusted().stream()).distinct().toList()) {
      Path file = Files.isDirectory(given) ? new OutFolder(given).results() : given;
      boolean trusted = request.trusted().contains(given) || own.contains(file);
      files.add(file);
      inputs.add(new LeaderboardMerge.Input(file, trusted));
      if (trusted && Files.isDirectory(given)) {
        DataNote.read(given).ifPresent(images::add);
      }
    }
    request.images().forEach(named -> images.addAll(StoredReadings.of(named, files)));
    try (ImageEvidence evidence =
        new ImageEvidence(home, images, request.referenceTimeout(), progress, notices)) {
      LeaderboardMerge.Outcome outcome =
          LeaderboardMerge.into(request.leaderboard(), inputs, request.removals(), evidence);
      own.add(request.leaderboard());
      return outcome;
    } finally {
      progress.finish();
    }
  }

  /** Checks a folder's submissions, and writes the leaderboard with them and its site. */
  public static BuildOutcome build(
      Installation home, Path source, @Nullable String data, Path out, UserNotices notices) {
    requireFolder(out);
    Path board = out.resolve(BoardFolder.LEADERBOARD);
    BuildOutcome outcome = new BoardFolder(source).admitAll(board, home);
    if (outcome.refusals().isEmpty()) {
      Path published = source.resolve(BoardFolder.LEADERBOARD);
      StoredStandings.changeOfRules(published, outcome.leaderboard()).ifPresent(notices::note);
      Leaderboard shown = Leaderboards.toShow(outcome.leaderboard());
      writeSite(shown, pictured(shown, published, data, notices), out);
      JsonFiles.write(outcome.leaderboard(), board);
    }
    return outcome;
  }

  /**
   * Writes a contest's leaderboard.json and index.html into a folder, and returns the page's path.
   * Once the contest is closed, its revealed seed is pictured too.
   *
   * @param open the suite of its open tracks
   */
  public static Path writeContest(Leaderboard leaderboard, Suite open, Path folder) {
    Path board = folder.resolve(BoardFolder.LEADERBOARD);
    JsonFiles.write(leaderboard, board);
    OwnFiles.inCache().add(board);
    return writeSite(leaderboard, open, folder);
  }

  /** Writes the site, with pictures of the suite and of those that need no data. */
  public static Path writeSite(Leaderboard leaderboard, Suite suite, Path folder) {
    return SiteWriter.write(leaderboard, SuiteGallery.thumbnails(leaderboard, suite), folder);
  }

  /**
   * Writes index.html into a folder, and returns its path.
   *
   * @param file a run's folder stands for its leaderboard.json
   * @param data the images for the gallery; without any, only public generated ones are shown
   * @param seeds each must be that of a run on the leaderboard
   */
  public static Path writeSite(
      Path file, @Nullable String data, List<DataSource> seeds, Path folder, UserNotices notices) {
    requireFolder(folder);
    Path board = Files.isDirectory(file) ? new OutFolder(file).leaderboard() : file;
    Leaderboard leaderboard = Leaderboards.read(board);
    SeedCheck.require(seeds, leaderboard.runs());
    if (leaderboard.formerRules() != null) {
      StoredStandings.changeOfRules(board, leaderboard).ifPresent(notices::warn);
    }
    return writeSite(leaderboard, pictured(leaderboard, board, data, notices), folder);
  }

  private static void requireFolder(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new UsageException(folder + " is a file, but --out takes the folder for index.html");
    }
  }

  /** Returns the suite for the gallery. */
  private static Suite pictured(
      Leaderboard leaderboard, Path board, @Nullable String data, UserNotices notices) {
    List<String> suites = leaderboard.tracks().stream().map(Track::suite).distinct().toList();
    List<Suite> opened =
        StoredReadings.of(new DataSource(data, null, null), List.of(board)).stream()
            .flatMap(source -> Suites.withCompanion(source.open(notices)))
            .toList();
    Suite suite =
        opened.stream()
            .filter(one -> suites.contains(one.name()))
            .findFirst()
            .orElse(opened.get(0));
    if (data != null && !suites.contains(suite.name())) {
      String fault =
          "%s holds the suite %s, but the leaderboard's suites are %s; give one of those, or leave out --data"
              .formatted(data, suite.name(), suites);
      // Images of a wrong seed are a failed check, as the seed itself would be.
      throw suite.isSealed() ? new HostException(fault) : new UsageException(fault);
    }
    if (suite.isSealed()) {
      notices.warn(data + " was generated from a seed that may be secret, so it is not pictured");
    }
    return suite;
  }
}
