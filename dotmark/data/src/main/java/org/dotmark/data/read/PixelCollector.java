package org.dotmark.data.read;

import java.util.Arrays;
import org.dotmark.data.error.BadDataException;
import org.dotmark.model.Grid;

/** Takes a file's values row by row, checks them, and keeps whole numbers exact while it can. */
final class PixelCollector {
  static final int MAX_SIDE = 4096;

  private static final long MAX_TOTAL = 1L << 62;

  private final String file;
  private final int width;
  private final int height;

  /** Masses while {@code whole}, and the bits of doubles after that. */
  private final long[] cells;

  private boolean whole = true;
  private long total;
  private int count;

  PixelCollector(String file, long width, long height) {
    checkSize(file, width, height);
    this.file = file;
    this.width = (int) width;
    this.height = (int) height;
    this.cells = new long[this.width * this.height];
  }

  static void checkSize(String file, long width, long height) {
    if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
      throw new BadDataException(
          file
              + " has "
              + height
              + " rows and "
              + width
              + " columns, but an image must have 1 to "
              + MAX_SIDE
              + " of each");
    }
  }

  /** Says why a value cannot be a mass. */
  static String fault(double value, String text) {
    if (Double.isNaN(value)) {
      return text + " is not a number; fill in missing values, with 0 where there is no mass";
    }
    return Double.isInfinite(value)
        ? text + " is infinite; masses must be finite"
        : text + " is negative; shift or clip the image so that no value is below 0";
  }

  static boolean isMass(double value) {
    return value >= 0 && value < Double.POSITIVE_INFINITY;
  }

  void addWhole(long value) {
    if (value < 0) {
      throw refusal(fault(-1, Long.toString(value)));
    }
    if (whole && value <= MAX_TOTAL - total) {
      total += value;
      cells[count++] = value;
    } else {
      addAsReal((double) value);
    }
  }

  void add(double value) {
    if (!isMass(value)) {
      throw refusal(fault(value, Double.toString(value)));
    }
    if (value == Math.rint(value) && value <= (double) MAX_TOTAL) {
      addWhole((long) value);
    } else {
      addAsReal(value);
    }
  }

  private void addAsReal(double value) {
    if (whole) {
      whole = false;
      for (int pixel = 0; pixel < count; pixel++) {
        cells[pixel] = Double.doubleToRawLongBits((double) cells[pixel]);
      }
    }
    cells[count++] = Double.doubleToRawLongBits(value);
  }

  private BadDataException refusal(String fault) {
    return refusal(file, count / width + 1, count % width + 1, fault);
  }

  static BadDataException refusal(String file, int row, int column, String fault) {
    return new BadDataException(place(file, row, column) + fault);
  }

  static String place(String file, int row, int column) {
    return file + ", row " + row + ", column " + column + ": ";
  }

  Pixels finish() {
    if (!whole) {
      return new Pixels.Real(
          width, height, Arrays.stream(cells).mapToDouble(Double::longBitsToDouble).toArray());
    }
    if (total == 0) {
      throw new BadDataException(
          file + " is zero in every row and column, so it has no mass to move");
    }
    return new Pixels.Whole(new Grid(width, height, cells));
  }
}
