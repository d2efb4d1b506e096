package org.dotmark.referee;

/** Orders the pixels along the Hilbert curve of a square that holds the image. */
final class HilbertCurve {
  private final int width;
  private final int height;
  private final int[] pixels;
  private int size;

  private HilbertCurve(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
  }

  static int[] through(int width, int height) {
    HilbertCurve curve = new HilbertCurve(width, height);
    curve.visit(0, 0, Integer.highestOneBit(2 * Math.max(width, height) - 1), 0, 1);
    return curve.pixels;
  }

  /**
   * Visits a square from one corner to a neighbouring one. A corner has bit 1 set on the right, and
   * bit 2 at the bottom.
   *
   * @param along the bit in which the last corner differs from the first
   */
  private void visit(int left, int top, int side, int first, int along) {
    if (left >= width || top >= height) {
      return;
    }
    if (side == 1) {
      pixels[size++] = top * width + left;
      return;
    }
    int across = along ^ 3;
    visitQuarter(left, top, side / 2, first, first, across);
    visitQuarter(left, top, side / 2, first ^ across, first, along);
    visitQuarter(left, top, side / 2, first ^ 3, first, along);
    visitQuarter(left, top, side / 2, first ^ along, first ^ 3, across);
  }

  private void visitQuarter(int left, int top, int side, int quarter, int first, int along) {
    visit(left + (quarter & 1) * side, top + (quarter >> 1) * side, side, first, along);
  }
}
