package org.dotmark.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dotmark.host.UsageException;
import org.jspecify.annotations.Nullable;

/** A mistake in an output's name should not show only after long work, nor cost the user a file. */
final class OutputFiles {
  private OutputFiles() {}

  /** Refuses a flag's file, if it has one, that cannot be written or is one of the images. */
  static void check(String flag, @Nullable Path file, List<Path> images) {
    if (file == null) {
      return;
    }
    Path place = file.toAbsolutePath();
    Path folder = place.resolveSibling(".");
    if (Files.isDirectory(place) || !Files.isDirectory(folder)) {
      throw new UsageException(
          flag + " is " + file + ", but must be a file in a folder that exists");
    }
    if (!Files.isWritable(Files.exists(place) ? place : folder)) {
      throw new UsageException(flag + " is " + file + ", which is read-only; name another file");
    }
    for (Path image : images) {
      if (same(file, image)) {
        throw new UsageException(
            flag + " would overwrite the image " + image + "; name another file");
      }
    }
  }

  /** Tells whether two paths lead to one file, also through a link. */
  static boolean same(Path a, Path b) {
    try {
      return Files.isSameFile(a, b);
    } catch (IOException oneIsMissing) {
      return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    }
  }
}
