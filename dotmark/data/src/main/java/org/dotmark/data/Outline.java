package org.dotmark.data;

import java.util.List;
import org.dotmark.data.error.BadDataException;
import org.dotmark.data.read.Pixels;
import org.dotmark.masses.Scaling;

/**
 * What must be known of an image to match it with others.
 *
 * @param wholeTotal the total if the values are whole masses, and otherwise 0
 */
record Outline(String file, int width, int height, long wholeTotal) {
  static Outline of(String file, Pixels pixels) {
    long total = pixels instanceof Pixels.Whole whole ? whole.grid().total() : 0;
    return new Outline(file, pixels.width(), pixels.height(), total);
  }

  /** Chooses the scaling of a group of images, and refuses it if their sizes differ. */
  static Scaling scaling(List<Outline> images) {
    images.forEach(images.get(0)::checkSameSize);
    return Scaling.of(images.stream().mapToLong(Outline::wholeTotal).toArray());
  }

  int pixels() {
    return width * height;
  }

  int resolution() {
    return Math.max(width, height);
  }

  void checkSameSize(Outline other) {
    if (width != other.width || height != other.height) {
      throw new BadDataException(
          describeSize() + ", but " + other.describeSize() + "; crop or resample one of them");
    }
  }

  private String describeSize() {
    return file + " has " + height + " rows and " + width + " columns";
  }
}
