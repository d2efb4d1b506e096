package org.dotmark.transport.multiscale;

/**
 * The least feasible prices of one image given those of the other: price(x) = max of x.y - price(y)
 * over the pixels y with mass. This is a discrete Legendre transform. It separates into a pass
 * along rows and a pass along columns, each linear by way of a convex hull.
 */
final class Conjugate {
  /** The price of a pixel without mass. It is above any slack, and two of it fit in an int. */
  static final int ABSENT = 1 << 29;

  private final Level level;

  /** The given prices, by pixel. */
  final int[] given;

  /** At (row of y, column of x): the least price(y) - x.y along that row, by columns alone. */
  final int[] rowMinimum;

  /** The column of y at which {@link #rowMinimum} is reached. */
  final int[] bestColumn;

  /** The row of the y that sets the price of pixel x. */
  final int[] bestRow;

  private final int[] negatedPrice;
  private final int[] hullPosition;
  private final int[] hullValue;

  Conjugate(Level level) {
    this.level = level;
    given = new int[level.pixels];
    rowMinimum = new int[level.pixels];
    bestColumn = new int[level.pixels];
    bestRow = new int[level.pixels];
    negatedPrice = new int[level.pixels];
    hullPosition = new int[Math.max(level.width, level.height)];
    hullValue = new int[hullPosition.length];
  }

  void priceSources(int[] price) {
    transform(price, level.pixels, 0);
  }

  void priceTargets(int[] price) {
    transform(price, 0, level.pixels);
  }

  private void transform(int[] price, int from, int to) {
    int width = level.width;
    for (int pixel = 0; pixel < level.pixels; pixel++) {
      given[pixel] = level.mass[from + pixel] > 0 ? price[from + pixel] : ABSENT;
    }
    for (int row = 0; row < level.height; row++) {
      minimise(given, row * width, 1, width, rowMinimum, bestColumn);
    }
    for (int column = 0; column < width; column++) {
      minimise(rowMinimum, column, width, level.height, negatedPrice, bestRow);
    }
    for (int pixel = 0; pixel < level.pixels; pixel++) {
      price[to + pixel] = -negatedPrice[pixel];
    }
  }

  /** Finds the least value(y) - x y and its y, for each x of one line. */
  private void minimise(int[] value, int start, int step, int length, int[] least, int[] best) {
    int corners = lowerHull(value, start, step, length);
    int corner = 0;
    for (int x = 0, at = start; x < length; x++, at += step) {
      while (corner + 1 < corners
          && hullValue[corner + 1] - hullValue[corner]
              <= x * (hullPosition[corner + 1] - hullPosition[corner])) {
        corner++;
      }
      least[at] = corners == 0 ? ABSENT : hullValue[corner] - x * hullPosition[corner];
      best[at] = hullPosition[corner];
    }
  }

  private int lowerHull(int[] value, int start, int step, int length) {
    int corners = 0;
    for (int y = 0, at = start; y < length; y++, at += step) {
      int next = value[at];
      if (next != ABSENT) {
        while (corners >= 2 && !turnsUpwards(corners - 1, y, next)) {
          corners--;
        }
        hullPosition[corners] = y;
        hullValue[corners++] = next;
      }
    }
    return corners;
  }

  private boolean turnsUpwards(int last, int y, int value) {
    return (long) (hullValue[last] - hullValue[last - 1]) * (y - hullPosition[last])
        < (long) (value - hullValue[last]) * (hullPosition[last] - hullPosition[last - 1]);
  }
}
