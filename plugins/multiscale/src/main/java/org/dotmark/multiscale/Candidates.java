package org.dotmark.multiscale;

import java.util.Arrays;

/**
 * Every arc whose slack was at most a bound when the list was made, by source.
 *
 * <p>A slack is the sum of the slacks of the two passes of {@link Conjugate}. In one pass, the
 * slack of y at x grows by at least 1 for each step that y lies before the best y of x - 1, or
 * after the best y of x + 1. So only a short window is searched, and no arc is missed.
 */
final class Candidates {
  private final Level level;
  private final Conjugate conjugate;

  /** The arcs of a source run from its entry here to the next source's. */
  final int[] first;

  int[] target;

  /** x.y, for each arc. */
  int[] product;

  private int size;

  Candidates(Level level, Conjugate conjugate) {
    this.level = level;
    this.conjugate = conjugate;
    first = new int[level.pixels + 1];
    target = new int[16 * level.pixels];
    product = new int[target.length];
  }

  int size() {
    return size;
  }

  /** Lists the arcs. The last transform must have priced the sources. */
  void list(int[] price, int bound) {
    size = 0;
    for (int row = 0, source = 0; row < level.height; row++) {
      for (int column = 0; column < level.width; column++, source++) {
        if (level.mass[source] > 0) {
          listSource(row, column, bound - price[source], bound);
        }
        first[source + 1] = size;
      }
    }
  }

  private void listSource(int row, int column, int limit, int bound) {
    int width = level.width;
    int last = level.height - 1;
    int source = row * width + column;
    int top = row == 0 ? 0 : Math.max(0, conjugate.bestRow[source - width] - bound);
    int bottom = row == last ? last : Math.min(last, conjugate.bestRow[source + width] + bound);
    for (int y = top; y <= bottom; y++) {
      int spare = limit + row * y - conjugate.rowMinimum[y * width + column];
      if (spare >= 0) {
        listRow(y * width, column, row * y, limit, spare);
      }
    }
  }

  private void listRow(int rowStart, int column, int rowProduct, int limit, int spare) {
    int last = level.width - 1;
    int at = rowStart + column;
    int left = column == 0 ? 0 : Math.max(0, conjugate.bestColumn[at - 1] - spare);
    int right = column == last ? last : Math.min(last, conjugate.bestColumn[at + 1] + spare);
    if (size + level.width > target.length) {
      target = Arrays.copyOf(target, size + size / 2 + level.width);
      product = Arrays.copyOf(product, target.length);
    }
    int end = size;
    for (int y = left; y <= right; y++) {
      int dot = rowProduct + column * y;
      target[end] = level.pixels + rowStart + y;
      product[end] = dot;
      end += (conjugate.given[rowStart + y] - dot - limit - 1) >>> 31;
    }
    size = end;
  }
}
