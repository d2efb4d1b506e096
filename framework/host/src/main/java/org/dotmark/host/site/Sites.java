package org.dotmark.host.site;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dotmark.data.Suite;
import org.dotmark.host.Notices;
import org.dotmark.host.UsageException;
import org.dotmark.host.competition.DataSource;
import org.dotmark.host.journal.OutFolder;
import org.dotmark.leaderboard.Leaderboard;
import org.dotmark.leaderboard.Leaderboards;
import org.dotmark.leaderboard.Track;
import org.jspecify.annotations.Nullable;

/** Makes the site of a stored leaderboard. */
public final class Sites {
  private Sites() {}

  /**
   * Writes index.html into a folder, and returns its path.
   *
   * @param file a run's folder stands for its leaderboard.json
   * @param data the images for the gallery; without any, only public generated ones are shown
   */
  public static Path write(Path file, @Nullable String data, Path folder, Notices notices) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new UsageException(folder + " is a file, but --out takes the folder for index.html");
    }
    Leaderboard leaderboard =
        Leaderboards.read(Files.isDirectory(file) ? new OutFolder(file).leaderboard() : file);
    Suite suite = new DataSource(data, null, null).open(notices);
    List<String> suites = leaderboard.tracks().stream().map(Track::suite).distinct().toList();
    if (data != null && !suites.contains(suite.name())) {
      throw new UsageException(
          "%s holds the suite %s, but the leaderboard's suites are %s; give one of those, or leave out --data"
              .formatted(data, suite.name(), suites));
    }
    if (Gallery.isSecret(suite)) {
      notices.warn(data + " was generated from a seed that may be secret, so there is no gallery");
    }
    return Gallery.writeSite(leaderboard, suite, folder);
  }
}
