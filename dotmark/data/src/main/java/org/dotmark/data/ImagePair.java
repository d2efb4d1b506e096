package org.dotmark.data;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.dotmark.data.error.BadDataException;
import org.dotmark.data.read.InputFile;
import org.dotmark.data.read.Pixels;
import org.dotmark.masses.Scaling;
import org.dotmark.model.Grid;

/** Two images of one size and one positive total. */
public record ImagePair(Grid source, Grid target) {
  /**
   * Reads two image files, of any supported formats, and scales them to one total if they need it.
   *
   * @param notices is told of headers that were skipped, and of scaling with its rounding bound
   * @throws BadDataException if a file cannot be read as an image, or the sizes differ
   */
  public static ImagePair read(Path a, Path b, Consumer<String> notices) {
    Pixels source = InputFile.of(a).read(notices);
    Pixels target = InputFile.of(b).read(notices);
    Scaling scaling =
        Outline.scaling(
            List.of(Outline.of(a.toString(), source), Outline.of(b.toString(), target)));
    scaling.describe(a + " and " + b, source.width() * source.height()).ifPresent(notices);
    return new ImagePair(source.scaled(scaling), target.scaled(scaling));
  }
}
