package org.dotmark.cli;

import org.dotmark.host.competition.ReadingKeys;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how users' images become masses. */
final class ReadingFlags {
  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The values to take from a table of coordinates, by name or number.")
  @Nullable String column;

  @Option(names = "--invert", description = "Take darkness as mass, not brightness.")
  @Nullable Boolean invert;

  @Option(
      names = "--nan",
      paramLabel = "zero",
      description = "Give missing values no mass. Default: refuse them.")
  @Nullable String nan;

  @Option(names = "--pad", description = "Extend images of different sizes with empty pixels.")
  @Nullable Boolean pad;

  @Option(names = "--matrix", description = "Read cells as pixels, even if they look like points.")
  @Nullable Boolean matrix;

  ReadingKeys keys() {
    return new ReadingKeys(column, invert, nan, pad, matrix);
  }
}
