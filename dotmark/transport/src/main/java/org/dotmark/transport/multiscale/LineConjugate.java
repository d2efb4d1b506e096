package org.dotmark.transport.multiscale;

import static org.dotmark.transport.multiscale.ConjugatePotentials.ABSENT;

/** The Legendre transform of one row or column, by way of its convex hull. One thread uses it. */
final class LineConjugate {
  private final int[] hullPosition;
  private final int[] hullValue;

  LineConjugate(int longest) {
    hullPosition = new int[longest];
    hullValue = new int[longest];
  }

  /** Finds the least value(y) - x y and its y, for each x of one line. */
  void minimise(int[] value, int start, int length, int[] least, int[] best) {
    int corners = lowerHull(value, start, length);
    int corner = 0;
    for (int x = 0; x < length; x++) {
      while (corner + 1 < corners
          && hullValue[corner + 1] - hullValue[corner]
              <= x * (hullPosition[corner + 1] - hullPosition[corner])) {
        corner++;
      }
      least[start + x] = corners == 0 ? ABSENT : hullValue[corner] - x * hullPosition[corner];
      best[start + x] = corners == 0 ? 0 : hullPosition[corner];
    }
  }

  private int lowerHull(int[] value, int start, int length) {
    int corners = 0;
    for (int y = 0; y < length; y++) {
      int next = value[start + y];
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
