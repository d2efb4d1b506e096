package org.dotmark.transport.multiscale;

/** Interpolates the solution of a level into an estimate of the next finer level's potentials. */
final class MultiscaleRefinement {
  private MultiscaleRefinement() {}

  /** Returns a potential for each target of the fine level, in the order of its nodes. */
  static double[] targetPotentials(MultiscaleSolution solution, MultiscaleLevel fine) {
    MultiscaleLevel coarse = solution.level;
    double[] shape = shape(solution);
    PlanFit.correct(solution, shape);
    double[] wide = stretchAndTranspose(shape, coarse.width, coarse.height, fine.width);
    double[] potential = stretchAndTranspose(wide, coarse.height, fine.width, fine.height);
    double[] byNode = new double[fine.pixels];
    for (int pixel = 0; pixel < fine.pixels; pixel++) {
      int node = fine.nodeAt[pixel];
      byNode[node] = 4 * potential[pixel] + 0.5 * fine.square(node);
    }
    return byNode;
  }

  /**
   * Returns potential(y) - |y|^2/2 at every target, also those without mass. Its gradient is the
   * step from y to its source, so it scales by 4 when the side doubles.
   */
  private static double[] shape(MultiscaleSolution solution) {
    MultiscaleLevel level = solution.level;
    int[] potential = solution.potential.clone();
    new ConjugatePotentials(level).fitTargets(potential);
    double[] shape = new double[level.pixels];
    for (int pixel = 0; pixel < level.pixels; pixel++) {
      int node = level.nodeAt[pixel];
      shape[pixel] = potential[level.pixels + node] - 0.5 * level.square(node);
    }
    return shape;
  }

  /** Samples each row at twice its resolution, and makes it a column. */
  private static double[] stretchAndTranspose(
      double[] values, int length, int rows, int newLength) {
    double[] result = new double[newLength * rows];
    for (int row = 0; row < rows; row++) {
      for (int x = 0; x < newLength; x++) {
        result[x * rows + row] = parabola(values, row * length, length, 0.5 * x - 0.25);
      }
    }
    return result;
  }

  /** Evaluates the parabola through the three values of a row that are nearest to a point. */
  private static double parabola(double[] values, int start, int length, double point) {
    if (length < 3) {
      return values[start] + point * (values[start + length - 1] - values[start]);
    }
    int middle = Math.max(1, Math.min(length - 2, (int) (point + 0.5)));
    double before = values[start + middle - 1];
    double own = values[start + middle];
    double after = values[start + middle + 1];
    double offset = point - middle;
    return own + 0.5 * offset * (after - before + offset * (after - 2 * own + before));
  }
}
