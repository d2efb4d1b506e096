package org.dotmark.library;

import java.util.Arrays;
import org.dotmark.masses.BoundedDistance;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Plan;
import org.dotmark.model.RealPlan;
import org.dotmark.model.TransportProblem;
import org.dotmark.pairs.ProvenOptimum;
import org.dotmark.referee.FullPotentials;

/**
 * An optimal way to move one image or set of points onto another, each with a total mass of 1.
 * Pixels are numbered row by row, as {@code y * width + x}, and points in their given order.
 * Immutable: every method returns a copy.
 *
 * <p>The potentials u and v are in the unit of the ground cost, with the pixel size applied. For
 * all pixels or points, with mass or without, u(x) + v(y) is at most the cost from x to y, and it
 * equals that cost on every move of the plan. The least value of u is 0. Where coordinates had to
 * be rounded, the cost is that between the rounded ones.
 */
public final class Transport {
  private final BoundedDistance distance;
  private final Plan plan;
  private final long total;
  private final double[] sourcePotential;
  private final double[] targetPotential;

  Transport(ProvenOptimum optimum, double pixelSize, int threads) {
    TransportProblem problem = optimum.pair().problem();
    distance = optimum.distance().times(pixelSize);
    plan = optimum.plan();
    total = problem.total();

    long[] u = FullPotentials.source(problem, optimum.potentials().target(), threads);
    // Shifted, the values are no larger than the costs, so doubles hold them exactly.
    long least = Arrays.stream(u).min().orElseThrow();
    Arrays.setAll(u, place -> u[place] - least);
    double length = pixelSize * optimum.pair().step().doubleValue();
    sourcePotential = inUnit(u, problem.groundCost(), length);
    targetPotential =
        inUnit(FullPotentials.target(problem, u, threads), problem.groundCost(), length);
  }

  private static double[] inUnit(long[] potential, GroundCost cost, double length) {
    double step = Math.pow(length, cost.power());
    return Arrays.stream(potential).mapToDouble(value -> step * value / cost.scale()).toArray();
  }

  /** Returns the Wasserstein distance, which lies between the two bounds. */
  public double distance() {
    return distance.value();
  }

  /** Returns a number that is proved to be at most the distance between the values as given. */
  public double lowerBound() {
    return distance.range().lower();
  }

  /** Returns a number that is proved to be at least the distance between the values as given. */
  public double upperBound() {
    return distance.range().upper();
  }

  /** Returns the moves, whose masses are positive and sum to 1. Mass that stays has a move too. */
  public RealPlan plan() {
    RealPlan shares = new RealPlan();
    for (int move = 0; move < plan.size(); move++) {
      if (plan.mass(move) > 0) {
        shares.add(plan.source(move), plan.target(move), (double) plan.mass(move) / total);
      }
    }
    return shares;
  }

  /** Returns u, one value for each pixel or point. */
  public double[] sourcePotential() {
    return sourcePotential.clone();
  }

  /** Returns v, one value for each pixel or point. */
  public double[] targetPotential() {
    return targetPotential.clone();
  }
}
