package org.dotmark.transport.multiscale;

import java.util.Arrays;

/** Measures how rough the error of an estimate was. */
final class EstimateRoughness {
  private static final int UNSEEN = Integer.MIN_VALUE;

  private EstimateRoughness() {}

  /**
   * Returns the most by which the errors of two potentials differ, among pixels with mass that
   * follow each other in a row or column of either image.
   */
  static int of(double[] estimate, MultiscaleSolution solution) {
    MultiscaleLevel level = solution.level;
    int[] before = new ConjugatePotentials(level).feasibleNear(estimate);
    int[] after = solution.potential;
    int jump = 0;
    int[] above = new int[level.width];
    for (int image = 0; image < level.nodes; image += level.pixels) {
      Arrays.fill(above, UNSEEN);
      for (int row = 0; row < level.height; row++) {
        int left = UNSEEN;
        for (int column = 0; column < level.width; column++) {
          int node = image + level.node(row, column);
          if (level.mass[node] > 0) {
            int error = after[node] - before[node];
            jump = Math.max(jump, Math.max(apart(error, left), apart(error, above[column])));
            left = error;
            above[column] = error;
          }
        }
      }
    }
    return jump;
  }

  private static int apart(int error, int other) {
    return other == UNSEEN ? 0 : Math.abs(error - other);
  }
}
