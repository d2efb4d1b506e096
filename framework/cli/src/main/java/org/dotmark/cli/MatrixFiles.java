package org.dotmark.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dotmark.data.ImageSet;
import org.dotmark.host.UsageException;

/** The files that make the rows or columns of a matrix, and what the matrix calls them. */
final class MatrixFiles {
  private MatrixFiles() {}

  /** Puts each folder's images in its place. A matrix from an earlier run is not one of them. */
  static List<Path> in(List<Path> places) {
    List<Path> files = new ArrayList<>();
    for (Path place : places) {
      files.addAll(Files.isDirectory(place) ? inFolder(place) : List.of(place));
    }
    return files;
  }

  private static List<Path> inFolder(Path folder) {
    List<Path> images = new ArrayList<>();
    for (Path file : ImageSet.filesIn(folder, note -> Terminal.note("note: " + note))) {
      if (MatrixCsv.isOne(file)) {
        Terminal.note("note: skipped " + file + ": a matrix of distances");
      } else {
        images.add(file);
      }
    }
    if (images.isEmpty()) {
      throw new UsageException(folder + " holds no images; name the folder that does");
    }
    return images;
  }

  /** Returns the files' names, or their paths as given if two files have one name. */
  static List<String> names(List<Path> files) {
    List<String> names = files.stream().map(file -> String.valueOf(file.getFileName())).toList();
    long different =
        files.stream().map(file -> file.toAbsolutePath().normalize()).distinct().count();
    return names.stream().distinct().count() == different
        ? names
        : files.stream().map(Path::toString).toList();
  }
}
