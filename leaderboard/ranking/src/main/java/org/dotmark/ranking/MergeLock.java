package org.dotmark.ranking;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.dotmark.results.Sha256;

/**
 * Makes one user's merges into one file take turns, so that none overwrites another's work. The
 * lock file is in the temporary folder, since a leaderboard's folder is often published whole.
 */
final class MergeLock {
  private MergeLock() {}

  /** Waits for the lock, which is held until the channel is closed. */
  static FileChannel take(Path leaderboard) throws IOException {
    String key = System.getProperty("user.name") + "\n" + leaderboard.toFile().getCanonicalPath();
    Path file =
        Path.of(System.getProperty("java.io.tmpdir"))
            .resolve("dotmark-merge-" + Sha256.of(key).substring(0, 16) + ".lock");
    FileChannel channel = FileChannel.open(file, CREATE, WRITE, NOFOLLOW_LINKS);
    try {
      channel.lock();
      return channel;
    } catch (IOException e) {
      channel.close();
      throw new IOException(
          "%s has no file locks (%s); name a local folder with DOTMARK_OPTS=-Djava.io.tmpdir=DIR"
              .formatted(file.getParent(), e.getMessage()),
          e);
    }
  }
}
