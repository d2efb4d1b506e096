package org.dotmark.transport.multiscale;

import java.util.Arrays;

/**
 * Every arc whose slack was at most a bound when the list was made, by source.
 *
 * <p>A slack is the sum of the slacks of the two passes of {@link Conjugate}. In one pass, the
 * slack of y at x grows by at least 1 for each step that y lies before the best y of x - 1, or
 * after the best y of x + 1. So only a short window is searched, and no arc is missed.
 */
final class Candidates {
  /** Above any x.y, and so far below {@link Conjugate#ABSENT} that no estimate can do harm. */
  private static final int MAX_ESTIMATE = 1 << 26;

  private static final int EXPECTED_ARCS_PER_NODE = 12;

  private final Level level;
  private final Conjugate conjugate;

  /** The arcs of a source run from its entry here to the next source's. */
  final int[] first;

  /** The target node of each arc. */
  int[] target;

  /** x.y, for each arc. */
  int[] product;

  private int size;

  Candidates(Level level) {
    this.level = level;
    conjugate = new Conjugate(level);
    first = new int[level.pixels + 1];
    target = new int[EXPECTED_ARCS_PER_NODE * level.nodesWithMass()];
    product = new int[target.length];
  }

  /** Returns feasible prices by node, near estimates of the targets' prices. */
  int[] feasiblePrices(double[] estimate) {
    int[] price = new int[level.nodes];
    for (int pixel = 0; pixel < level.pixels; pixel++) {
      int rounded = (int) Math.floor(estimate[pixel] + 0.5);
      price[level.pixels + pixel] = Math.max(-MAX_ESTIMATE, Math.min(MAX_ESTIMATE, rounded));
    }
    conjugate.priceSources(price);
    conjugate.priceTargets(price);
    conjugate.priceSources(price);
    return price;
  }

  /** Gives each source its least feasible price. */
  void makeFeasible(int[] price) {
    // Moving a constant from sources to targets changes no slack, and stops prices from drifting.
    for (int target = level.pixels; target < level.nodes; target++) {
      price[target] += price[0];
    }
    conjugate.priceSources(price);
  }

  int size() {
    return size;
  }

  /** Lists the arcs, for prices as {@link #feasiblePrices} or {@link #makeFeasible} left them. */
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

  /** Lists the targets y of one source x for which price(y) - x.y is at most the limit. */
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
      // The sign bit keeps the arc without a branch, which would often be mispredicted.
      end += (conjugate.given[rowStart + y] - dot - limit - 1) >>> 31;
    }
    size = end;
  }
}
