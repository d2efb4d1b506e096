package org.dotmark.multiscale;

/** Interpolates the optimal prices of a level into a start for the next finer one. */
final class Refinement {
  private Refinement() {}

  /** Returns prices for the fine level's targets. */
  static int[] of(Level coarse, int[] coarsePrice, Level fine) {
    new Conjugate(coarse).priceTargets(coarsePrice);
    // Without its quadratic part a price is smooth enough to be continued linearly at the border.
    double[] potential = new double[coarse.pixels];
    for (int pixel = 0; pixel < coarse.pixels; pixel++) {
      potential[pixel] = coarsePrice[coarse.pixels + pixel] - halfSquare(coarse, pixel);
    }
    double[] wide = doubleAndTranspose(potential, coarse.width, coarse.height, fine.width);
    double[] full = doubleAndTranspose(wide, coarse.height, fine.width, fine.height);
    int[] price = new int[fine.nodes];
    for (int pixel = 0; pixel < fine.pixels; pixel++) {
      price[fine.pixels + pixel] =
          (int) Math.floor(4 * full[pixel] + halfSquare(fine, pixel) + 0.5);
    }
    return price;
  }

  private static double halfSquare(Level level, int pixel) {
    int row = pixel / level.width;
    int column = pixel - row * level.width;
    return 0.5 * (row * row + column * column);
  }

  /** Stretches each row to a new length with the quadratic B-spline, and makes it a column. */
  private static double[] doubleAndTranspose(double[] values, int length, int rows, int newLength) {
    double[] result = new double[newLength * rows];
    for (int row = 0; row < rows; row++) {
      for (int x = 0; x < newLength; x++) {
        int towards = x % 2 == 0 ? -1 : 1;
        double near = sample(values, row * length, length, x / 2 + towards);
        double own = values[row * length + x / 2];
        double far = sample(values, row * length, length, x / 2 - towards);
        result[x * rows + row] = (9 * near + 22 * own + far) / 32;
      }
    }
    return result;
  }

  private static double sample(double[] values, int start, int length, int x) {
    int inside = Math.max(0, Math.min(length - 1, x));
    if (x == inside || length == 1) {
      return values[start + inside];
    }
    return 2 * values[start + inside] - values[start + 2 * inside - x];
  }
}
