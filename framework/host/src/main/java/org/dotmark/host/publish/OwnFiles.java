package org.dotmark.host.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dotmark.data.CacheFolder;
import org.dotmark.results.Sha256;

/**
 * The hashes of the results and leaderboards that this user's own commands wrote. A merge trusts
 * such a file wherever it has been moved. Nothing inside a file can earn that trust.
 */
public record OwnFiles(Path folder) {
  public static OwnFiles inCache() {
    return new OwnFiles(CacheFolder.locate().resolve("own-files"));
  }

  public void add(Path... files) {
    try {
      Files.createDirectories(folder);
      for (Path file : files) {
        Files.writeString(folder.resolve(Sha256.of(file)), "");
      }
    } catch (IOException e) {
      // A merge then calls the file self-reported, and names --trust.
    }
  }

  boolean contains(Path file) {
    try {
      return Files.exists(folder.resolve(Sha256.of(file)));
    } catch (IOException e) {
      // The merge names a file that cannot be read.
      return false;
    }
  }
}
