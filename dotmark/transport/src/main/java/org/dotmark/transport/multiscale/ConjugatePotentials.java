package org.dotmark.transport.multiscale;

/**
 * The least feasible potentials of one image given those of the other: potential(x) = max of x.y -
 * potential(y) over the pixels y with mass. This is a discrete Legendre transform. It separates
 * into a pass along rows and a pass along columns, each linear by way of a convex hull.
 */
final class ConjugatePotentials {
  /** The potential of a pixel without mass. It is above any slack, and two of it fit in an int. */
  static final int ABSENT = 1 << 29;

  /** Above any x.y, and so far below {@link #ABSENT} that no estimate can do harm. */
  private static final int MAX_ESTIMATE = 1 << 26;

  /** So many columns are copied out at a time, since they share their cache lines. */
  private static final int STRIP = 16;

  private final MultiscaleLevel level;

  /** The given potentials, row by row like the next three arrays. */
  final int[] given;

  /** At (row of y, column of x): the least potential(y) - x.y along that row, by columns alone. */
  final int[] rowMinimum;

  /** The column of y at which {@link #rowMinimum} is reached. */
  final int[] bestColumn;

  /** The row of the y that sets the potential of pixel x. */
  final int[] bestRow;

  /** By member of the team: a strip's values, and where they are least. */
  private final int[][] stripValues;

  private final int[][] stripBests;

  ConjugatePotentials(MultiscaleLevel level) {
    this.level = level;
    given = new int[level.pixels];
    rowMinimum = new int[level.pixels];
    bestColumn = new int[level.pixels];
    bestRow = new int[level.pixels];
    stripValues = new int[level.team.size()][STRIP * (level.height + STRIP)];
    stripBests = new int[level.team.size()][STRIP * (level.height + STRIP)];
  }

  /** Returns potentials by node, each the least feasible one, from estimates for the targets. */
  int[] feasibleNear(double[] estimate) {
    int[] potential = rounded(estimate);
    fitSources(potential);
    fitTargets(potential);
    return potential;
  }

  /** Returns potentials by node, of which only the targets' are set. */
  int[] rounded(double[] estimate) {
    int[] potential = new int[level.nodes];
    for (int node = 0; node < level.pixels; node++) {
      int rounded = (int) Math.floor(estimate[node] + 0.5);
      potential[level.pixels + node] = Math.max(-MAX_ESTIMATE, Math.min(MAX_ESTIMATE, rounded));
    }
    return potential;
  }

  void fitSources(int[] potential) {
    transform(potential, level.pixels, 0);
  }

  void fitTargets(int[] potential) {
    transform(potential, 0, level.pixels);
  }

  private void transform(int[] potential, int from, int to) {
    level.team.runRanges(
        level.height, STRIP, (top, bottom, member) -> transformRows(top, bottom, potential, from));
    level.team.runRanges(
        level.width,
        STRIP,
        (left, right, member) -> transformColumns(left, right - left, potential, to, member));
  }

  private void transformRows(int top, int bottom, int[] potential, int from) {
    int width = level.width;
    LineConjugate line = new LineConjugate(width);
    for (int start = top * width; start < bottom * width; start += width) {
      for (int pixel = start; pixel < start + width; pixel++) {
        int node = from + level.nodeAt[pixel];
        given[pixel] = level.mass[node] > 0 ? potential[node] : ABSENT;
      }
      line.minimise(given, start, width, rowMinimum, bestColumn);
    }
  }

  private void transformColumns(int left, int columns, int[] potential, int to, int member) {
    int[] stripValue = stripValues[member];
    int[] stripBest = stripBests[member];
    LineConjugate line = new LineConjugate(level.height);
    // The padding keeps the columns of a strip from sharing their places in the cache.
    int length = level.height + STRIP;
    for (int row = 0, pixel = left; row < level.height; row++, pixel += level.width) {
      for (int column = 0; column < columns; column++) {
        stripValue[column * length + row] = rowMinimum[pixel + column];
      }
    }
    for (int column = 0; column < columns; column++) {
      line.minimise(stripValue, column * length, level.height, stripValue, stripBest);
    }
    for (int row = 0, pixel = left; row < level.height; row++, pixel += level.width) {
      for (int column = 0; column < columns; column++) {
        potential[to + level.nodeAt[pixel + column]] = -stripValue[column * length + row];
        bestRow[pixel + column] = stripBest[column * length + row];
      }
    }
  }
}
