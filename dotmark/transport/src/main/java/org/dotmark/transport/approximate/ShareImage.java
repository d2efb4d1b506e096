package org.dotmark.transport.approximate;

import org.dotmark.model.Grid;
import org.dotmark.transport.support.ThreadTeam;

/** An image as shares of the total mass, line by line. Callers do not change the shares. */
public final class ShareImage {
  /** One pass over fewer pixels takes less time than waking a thread. */
  private static final int LEAST_SHARED_PIXELS = 1 << 15;

  public final int lines;
  public final int length;
  public final double[] shares;

  /** For single passes over this image. */
  public final LineBands bands;

  private final ThreadTeam team;

  private ShareImage(int lines, int length, ThreadTeam team) {
    this.lines = lines;
    this.length = length;
    this.team = team;
    shares = new double[lines * length];
    bands = bands(lines, length);
  }

  private LineBands bands(int count, int each) {
    return new LineBands(
        count, each, shares.length < LEAST_SHARED_PIXELS ? ThreadTeam.ALONE : team);
  }

  static ShareImage byRows(Grid grid, ThreadTeam team) {
    ShareImage image = new ShareImage(grid.height(), grid.width(), team);
    double unit = 1.0 / grid.total();
    image.bands.forEach(
        (band, member) -> {
          int end = image.bands.start(band + 1);
          for (int pixel = image.bands.start(band); pixel < end; pixel++) {
            image.shares[pixel] = grid.mass(pixel) * unit;
          }
        });
    return image;
  }

  static ShareImage byColumns(Grid grid, ThreadTeam team) {
    ShareImage image = new ShareImage(grid.width(), grid.height(), team);
    double unit = 1.0 / grid.total();
    LineBands rows = image.transposedBands();
    double[][] buffers = rows.buffers(0);
    rows.forEach(
        (band, member) -> {
          double[] values = buffers[member];
          int start = rows.start(band);
          int pixels = rows.pixels(band);
          for (int i = 0; i < pixels; i++) {
            values[i] = grid.mass(start + i) * unit;
          }
          rows.transpose(band, values, image.shares);
        });
    return image;
  }

  /** Returns the bands of an image that is laid out transposed to this one. */
  LineBands transposedBands() {
    return bands(length, lines);
  }

  /** Sums blocks of 2 x 2 pixels. */
  ShareImage halved() {
    ShareImage half = new ShareImage((lines + 1) / 2, (length + 1) / 2, team);
    // Bands start at even lines, so no two add to one sum.
    bands.forEach(
        (band, member) -> {
          for (int line = bands.firstLine(band); line < bands.firstLine(band + 1); line++) {
            int sums = line / 2 * half.length;
            for (int i = 0; i < length; i++) {
              half.shares[sums + (i >> 1)] += shares[line * length + i];
            }
          }
        });
    return half;
  }

  /** Returns the mean of values under this image's mass. Those at empty pixels may be infinite. */
  public double mean(double[] values) {
    return bands.sum((band, member) -> weighted(band, values));
  }

  /** Returns one band's part of a mean. */
  double weighted(int band, double[] values) {
    int end = bands.start(band + 1);
    double sum = 0;
    for (int pixel = bands.start(band); pixel < end; pixel++) {
      sum += shares[pixel] > 0 ? shares[pixel] * values[pixel] : 0;
    }
    return sum;
  }
}
