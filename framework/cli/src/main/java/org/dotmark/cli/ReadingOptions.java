package org.dotmark.cli;

import org.dotmark.data.error.BadDataException;
import org.dotmark.data.read.PixelSize;
import org.dotmark.data.read.Reading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how users' images are read. */
final class ReadingOptions {
  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The values to take from a table of coordinates, by name or number.")
  @Nullable String column;

  @Option(names = "--invert", description = "Take darkness as mass, not brightness.")
  boolean invert;

  @Option(
      names = "--nan",
      paramLabel = "zero",
      description = "Give missing values no mass. Default: refuse them.")
  @Nullable String nan;

  @Option(names = "--pad", description = "Extend images of different sizes with empty pixels.")
  boolean pad;

  @Option(names = "--matrix", description = "Read cells as pixels, even if they look like points.")
  boolean matrix;

  @Option(
      names = "--pixel-size",
      paramLabel = "X",
      description = "A pixel's side, such as 0.5 or 0.5mm. Default: a table's own, or 1.")
  @Nullable String pixelSize;

  Reading reading() {
    if (nan != null && !nan.equals("zero")) {
      throw new BadDataException("--nan is \"" + nan + "\", but can only be zero");
    }
    return new Reading(
        column,
        invert,
        nan != null,
        pad,
        matrix,
        pixelSize == null ? null : PixelSize.parse(pixelSize));
  }
}
