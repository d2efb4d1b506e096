package org.dotmark.data.read;

import org.dotmark.masses.Masses;
import org.dotmark.masses.Scaling;
import org.dotmark.model.Grid;

/** An image as a file gives it: finite, non-negative values, not all zero. */
public sealed interface Pixels {
  int width();

  int height();

  /** Returns the values row by row. The caller must not change them. */
  double[] values();

  default Masses masses() {
    return this instanceof Whole whole
        ? new Masses.Whole(whole.grid().masses(), whole.grid().total())
        : new Masses.Real(values());
  }

  /** Returns the image at the total of its group. */
  default Grid scaled(Scaling scaling) {
    return new Grid(width(), height(), scaling.apply(masses()));
  }

  /** Values that can be masses as they are. */
  record Whole(Grid grid) implements Pixels {
    @Override
    public int width() {
      return grid.width();
    }

    @Override
    public int height() {
      return grid.height();
    }

    @Override
    public double[] values() {
      double[] values = new double[grid.pixels()];
      for (int pixel = 0; pixel < values.length; pixel++) {
        values[pixel] = (double) grid.mass(pixel);
      }
      return values;
    }
  }

  /** Values with fractions, or with a total too large for masses. */
  @SuppressWarnings("ArrayRecordComponent") // Too large to copy, and never compared.
  record Real(int width, int height, double[] values) implements Pixels {}
}
