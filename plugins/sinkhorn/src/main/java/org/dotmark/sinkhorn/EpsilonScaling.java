package org.dotmark.sinkhorn;

import org.dotmark.transport.approximate.AccuracyGoal;
import org.dotmark.transport.approximate.ApproximateLevel;
import org.dotmark.transport.approximate.DualAscent;
import org.dotmark.transport.approximate.PotentialRounding;
import org.dotmark.transport.support.ThreadTeam;

/**
 * The schedule of epsilon. It is one squared pixel on every level, so each refinement divides it by
 * four, and at full resolution it is halved from stage to stage.
 *
 * <p>Below a squared pixel, the potential's error is nearly linear in epsilon. So two stages are
 * extrapolated to epsilon = 0, and the result is rounded, as optimal potentials can be whole.
 */
final class EpsilonScaling implements DualAscent {
  private static final double FIRST_EPSILON = 1;
  private static final double LAST_EPSILON = 1.0 / 512;

  /** A stage is solved to this share of the allowed gap. */
  private static final double TOLERANCE_SHARE = 0.05;

  /** What a stage's potential loses for each unit of epsilon, until rounding starts to mend it. */
  private static final double LOSS_PER_EPSILON = 0.3;

  private static final double ROUNDING_EPSILON = 1.0 / 16;

  private final int maxIterations;
  private final ThreadTeam team;
  private long iterations;

  EpsilonScaling(int maxIterations, ThreadTeam team) {
    this.team = team;
    this.maxIterations = maxIterations;
  }

  /** Returns the iterations so far, on all levels. */
  long iterations() {
    return iterations;
  }

  @Override
  public double[] improve(ApproximateLevel level, double[] potential, double tolerance) {
    SinkhornIteration scaling = new SinkhornIteration(level, potential, maxIterations, team);
    iterations += scaling.converge(FIRST_EPSILON, tolerance);
    return scaling.targetPotential();
  }

  @Override
  public double[] finish(ApproximateLevel level, double[] potential, AccuracyGoal accuracy) {
    SinkhornIteration scaling =
        new SinkhornIteration(level, potential.clone(), maxIterations, team);
    double[] best = potential;
    double bound = level.lowerBound(potential);
    double[] previous = potential;
    for (double epsilon = FIRST_EPSILON; epsilon >= LAST_EPSILON; epsilon /= 2) {
      iterations += scaling.converge(epsilon, TOLERANCE_SHARE * accuracy.allowedGap(bound));
      double[] current = scaling.targetPotential();
      double[] candidate =
          epsilon == FIRST_EPSILON
              ? current
              : PotentialRounding.of(level, extrapolated(previous, current));
      double gain = level.lowerBound(candidate) - bound;
      if (gain > 0) {
        best = candidate;
        bound += gain;
      }
      double bias = LOSS_PER_EPSILON * epsilon * Math.min(1, epsilon / ROUNDING_EPSILON);
      if (bias + Math.abs(gain) <= accuracy.allowedGap(bound)) {
        break;
      }
      previous = current;
    }
    return best;
  }

  private static double[] extrapolated(double[] previous, double[] current) {
    double[] limit = new double[current.length];
    for (int pixel = 0; pixel < limit.length; pixel++) {
      limit[pixel] = 2 * current[pixel] - previous[pixel];
    }
    return limit;
  }
}
