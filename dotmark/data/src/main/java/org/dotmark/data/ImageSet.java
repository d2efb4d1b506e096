package org.dotmark.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dotmark.data.error.BadDataException;
import org.dotmark.data.read.InputFile;
import org.dotmark.data.read.PixelSize;
import org.dotmark.data.read.Pixels;
import org.dotmark.data.read.PlacedImage;
import org.dotmark.data.read.Reading;
import org.dotmark.masses.Scaling;

/** Images of any supported formats on one grid, held in memory. Thread-safe. */
public final class ImageSet {
  private final List<Outline> outlines;
  private final List<Pixels> images;
  private final Canvas canvas;

  private ImageSet(List<Outline> outlines, List<Pixels> images, Canvas canvas) {
    this.outlines = outlines;
    this.images = images;
    this.canvas = canvas;
  }

  /**
   * Reads one file or more.
   *
   * @param notices is told of all that was skipped, converted, clipped or padded
   * @throws BadDataException if a file cannot be read as an image, or the files share no grid
   */
  public static ImageSet read(List<Path> files, Reading reading, Consumer<String> notices) {
    List<Outline> outlines = new ArrayList<>();
    List<Pixels> images = new ArrayList<>();
    for (Path file : files) {
      PlacedImage image = InputFile.of(file).read(reading, notices);
      outlines.add(Outline.of(file.toString(), image));
      images.add(image.pixels());
    }
    Outline.checkColumnIsUsed(outlines, reading);
    return new ImageSet(outlines, images, Canvas.of(outlines, reading, notices));
  }

  /** Returns the image files directly in a folder, with {@code frame2} before {@code frame10}. */
  public static List<Path> filesIn(Path folder, Consumer<String> notices) {
    return Listing.filesIn(folder, notices);
  }

  public int size() {
    return images.size();
  }

  public PixelSize pixelSize() {
    return canvas.pixelSize();
  }

  /** Returns an image on the common grid, with the values of its file. */
  public Pixels image(int index) {
    return canvas.place(outlines.get(index), images.get(index));
  }

  /** Returns two images at one total, as {@link ImagePair#read} would scale them. */
  public ImagePair pair(int source, int target, Consumer<String> notices) {
    Outline a = outlines.get(source);
    Outline b = outlines.get(target);
    Scaling scaling = Outline.scaling(List.of(a, b));
    scaling
        .describe(a.file() + " and " + b.file(), canvas.width() * canvas.height())
        .ifPresent(notices);
    return new ImagePair(image(source).scaled(scaling), image(target).scaled(scaling), pixelSize());
  }
}
