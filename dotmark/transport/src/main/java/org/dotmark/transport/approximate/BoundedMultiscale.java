package org.dotmark.transport.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dotmark.model.Answer;
import org.dotmark.model.Grid;
import org.dotmark.model.Plan;
import org.dotmark.model.Problem;
import org.dotmark.transport.multiscale.MultiscaleMethod;
import org.dotmark.transport.support.ThreadTeam;

/**
 * Solves coarsened images exactly, and carries the plan and the potential to full resolution. They
 * bound the optimum from both sides, so the stopping rule is a proof. If no coarse level is good
 * enough, the answer is the exact one.
 */
public final class BoundedMultiscale {
  private static final int COARSEST_SIDE = 16;

  /** The gap is seldom below this share of a coarse pixel's area, so such a level is not tried. */
  private static final double LEAST_GAP = 0.3;

  /** Leaves room for rounding, here and in the referee's bounds. */
  private static final double SAFETY = 1 - 1e-4;

  /** The full resolution comes first. */
  private final List<Problem> problems = new ArrayList<>();

  private final List<ApproximateLevel> levels = new ArrayList<>();
  private final double accuracy;
  private final ThreadTeam team;

  private BoundedMultiscale(Problem full, AccuracyGoal accuracy, ThreadTeam team) {
    this.team = team;
    this.accuracy = accuracy.error();
    Problem problem = full;
    problems.add(problem);
    while (Math.max(problem.width(), problem.height()) > COARSEST_SIDE) {
      problem = new Problem(halved(problem.source()), halved(problem.target()), full.groundCost());
      problems.add(problem);
    }
  }

  /** Returns a plan and a real potential, whose distances differ by at most the accuracy. */
  public static Answer solve(Problem problem, AccuracyGoal accuracy) {
    return solve(problem, accuracy, 1);
  }

  /** Does the same on so many threads. */
  public static Answer solve(Problem problem, AccuracyGoal accuracy, int threads) {
    try (ThreadTeam team = new ThreadTeam(threads)) {
      return new BoundedMultiscale(problem, accuracy, team).solve();
    }
  }

  private Answer solve() {
    double estimate = Double.POSITIVE_INFINITY;
    for (int depth = problems.size() - 1; depth > 0; depth--) {
      double area = Math.scalb(1.0, 2 * depth);
      if (LEAST_GAP * area > allowedGap(estimate)) {
        continue;
      }
      Answer coarse = MultiscaleMethod.solve(problems.get(depth), team.size());
      estimate = area * meanCost(problems.get(depth), coarse.plan().orElseThrow());
      if (LEAST_GAP * area <= allowedGap(estimate)) {
        Plan plan = fullPlan(coarse, depth);
        double[] potential = fullPotential(coarse, depth);
        double lower = level(0).lowerBound(potential);
        double gap = meanCost(problems.get(0), plan) - lower;
        if (gap <= SAFETY * allowedGap(lower)) {
          return answer(plan, potential, depth);
        }
      }
    }
    Answer exact = MultiscaleMethod.solve(problems.get(0), team.size());
    return answer(exact.plan().orElseThrow(), targetPotential(exact), 0);
  }

  private double allowedGap(double lowerBound) {
    return lowerBound * accuracy * (2 + accuracy);
  }

  private Plan fullPlan(Answer coarse, int depth) {
    Plan plan = coarse.plan().orElseThrow();
    for (int finer = depth - 1; finer >= 0; finer--) {
      plan = PlanSplitting.of(plan, problems.get(finer));
    }
    return plan;
  }

  private double[] fullPotential(Answer coarse, int depth) {
    double[] potential = level(depth).tightened(targetPotential(coarse));
    for (int finer = depth - 1; finer >= 0; finer--) {
      potential = PotentialInterpolation.doubled(potential, level(finer).target());
    }
    return level(0).tightened(potential);
  }

  private ApproximateLevel level(int depth) {
    while (levels.size() <= depth) {
      levels.add(ApproximateLevel.of(problems.get(levels.size()), team));
    }
    return levels.get(depth);
  }

  private static double[] targetPotential(Answer exact) {
    return Arrays.stream(exact.potentials().orElseThrow().target()).asDoubleStream().toArray();
  }

  private static double meanCost(Problem problem, Plan plan) {
    double cost = 0;
    for (int move = 0; move < plan.size(); move++) {
      cost += (double) plan.mass(move) * problem.cost(plan.source(move), plan.target(move));
    }
    return cost / problem.source().total();
  }

  private static Answer answer(Plan plan, double[] potential, int depth) {
    return Answer.exact(plan).withRealPotential(potential).withCounter("coarsening", 1L << depth);
  }

  private static Grid halved(Grid grid) {
    int width = (grid.width() + 1) / 2;
    int height = (grid.height() + 1) / 2;
    long[] sums = new long[width * height];
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        sums[y / 2 * width + x / 2] += grid.mass(y * grid.width() + x);
      }
    }
    return new Grid(width, height, sums);
  }
}
