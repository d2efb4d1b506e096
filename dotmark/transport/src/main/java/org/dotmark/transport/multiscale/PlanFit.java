package org.dotmark.transport.multiscale;

import org.dotmark.model.Plan;

/**
 * Corrects a coarse potential so that its gradient fits the coarse plan.
 *
 * <p>On a grid, an optimal potential's gradient sticks to half-pixel steps, and that error adds up
 * across the image. The plan's mean step at each target has no such bias, since mass is conserved.
 * A weighted least-squares fit of the one to the other removes most of the error.
 */
final class PlanFit {
  /** The weight of an edge without mass, relative to the mean pixel. */
  private static final double LEAST_WEIGHT = 0.01;

  private final MultiscaleLevel level;
  private final double[] potential;
  private final double meanMass;

  /** For each target, the mean step to its sources. */
  private final double[] columnStep;

  private final double[] rowStep;
  private final WeightedPoissonFit equation;

  private PlanFit(MultiscaleSolution solution, double[] potential) {
    level = solution.level;
    this.potential = potential;
    columnStep = new double[level.pixels];
    rowStep = new double[level.pixels];
    equation = new WeightedPoissonFit(level.width, level.height);
    meanMass = averageSteps(solution.plan) / level.pixels;
  }

  static void correct(MultiscaleSolution solution, double[] potential) {
    PlanFit fit = new PlanFit(solution, potential);
    fit.addEdges();
    fit.equation.addSolutionTo(potential);
  }

  /** Fills in the mean steps and returns the total mass. */
  private double averageSteps(Plan plan) {
    double total = 0;
    for (int move = 0; move < plan.size(); move++) {
      int source = plan.source(move);
      int target = plan.target(move);
      double share = plan.mass(move) / mass(target);
      columnStep[target] += share * (source % level.width - target % level.width);
      int rows = source / level.width - target / level.width;
      rowStep[target] += share * rows;
      total += (double) plan.mass(move);
    }
    return total;
  }

  private void addEdges() {
    for (int pixel = 0; pixel < level.pixels; pixel++) {
      if (pixel % level.width + 1 < level.width) {
        int right = pixel + 1;
        equation.joinRight(
            pixel, weight(pixel, right, columnStep), misfit(pixel, right, columnStep));
      }
      if (pixel + level.width < level.pixels) {
        int below = pixel + level.width;
        equation.joinBelow(pixel, weight(pixel, below, rowStep), misfit(pixel, below, rowStep));
      }
    }
  }

  /** Trusts an edge by its mass, and less where the sources of its two ends lie far apart. */
  private double weight(int pixel, int next, double[] step) {
    double weight = (mass(pixel) + mass(next)) / meanMass + LEAST_WEIGHT;
    double stretch = bothHaveMass(pixel, next) ? 1 + step[next] - step[pixel] : 0;
    return weight / (1 + Math.max(0, stretch));
  }

  private double misfit(int pixel, int next, double[] step) {
    if (!bothHaveMass(pixel, next)) {
      return 0;
    }
    double misfit = (step[pixel] + step[next]) / 2 - (potential[next] - potential[pixel]);
    // More than a pixel is a crease in the potential, not an error of the grid.
    return Math.max(-1, Math.min(1, misfit));
  }

  private boolean bothHaveMass(int pixel, int next) {
    return mass(pixel) > 0 && mass(next) > 0;
  }

  private double mass(int target) {
    return (double) level.mass[level.pixels + level.nodeAt[target]];
  }
}
