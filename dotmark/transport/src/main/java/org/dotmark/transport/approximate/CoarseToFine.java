package org.dotmark.transport.approximate;

import java.util.ArrayList;
import java.util.List;
import org.dotmark.model.Answer;
import org.dotmark.model.Problem;
import org.dotmark.transport.support.Interrupts;
import org.dotmark.transport.support.ThreadTeam;

/**
 * Runs a {@link DualAscent} on ever finer levels, each from the last one's potential, and stops at
 * the first whose potential seems accurate at full resolution.
 *
 * <p>The rule is an estimate, since a proof would need a plan. The bound is flat at the optimum, so
 * a potential from pixels of side h loses some multiple of h^2. What a level gains over the one
 * before measures that multiple. Where mass sits on single pixels the loss can be of order h, and
 * then the potential's bound at full resolution falls short of its own level's.
 */
public final class CoarseToFine {
  private static final int COARSEST_SIDE = 4;

  /** Coarser levels than this say too little about the images to stop at. */
  private static final int TRUSTED_SIDE = 16;

  /** The loss is taken as GAIN_SHARE x gain + LEAST_LOSS coarse pixels squared, + GRAIN_LOSS. */
  private static final double GAIN_SHARE = 0.7;

  private static final double LEAST_LOSS = 0.03;

  /** What any smooth potential loses on a grid, in its pixels squared. */
  private static final double GRAIN_LOSS = 0.3;

  /** A level is solved to this share of the allowed gap, since finer ones are slow to mend it. */
  private static final double TOLERANCE_SHARE = 0.02;

  private static final double LEAST_TOLERANCE = 1e-5;

  /** The full resolution comes first. */
  private final List<ApproximateLevel> levels = new ArrayList<>();

  private final AccuracyGoal accuracy;

  private CoarseToFine(Problem problem, AccuracyGoal accuracy, ThreadTeam team) {
    this.accuracy = accuracy;
    ApproximateLevel level = ApproximateLevel.of(problem, team);
    levels.add(level);
    while (level.side() > COARSEST_SIDE) {
      level = level.halved();
      levels.add(level);
    }
  }

  /** Returns a potential. Its counter {@code coarsening} is the side of the last level's pixels. */
  public static Answer solve(Problem problem, AccuracyGoal accuracy, DualAscent ascent) {
    return solve(problem, accuracy, ascent, ThreadTeam.ALONE);
  }

  /** Gives the same answer, and shares the work between the levels. */
  public static Answer solve(
      Problem problem, AccuracyGoal accuracy, DualAscent ascent, ThreadTeam team) {
    return problem.source().equals(problem.target())
        ? answer(new double[problem.pixels()], 0)
        : new CoarseToFine(problem, accuracy, team).climb(ascent);
  }

  private Answer climb(DualAscent ascent) {
    double[] potential = new double[levels.get(levels.size() - 1).target().shares.length];
    for (int depth = levels.size() - 1; depth > 0; depth--) {
      Interrupts.check();
      ApproximateLevel level = levels.get(depth);
      double before = level.lowerBound(potential);
      double area = Math.scalb(1.0, 2 * depth);
      // Coarse levels do not see noise, which moves by about one fine pixel.
      double allowed = accuracy.allowedGap(before + 1 / area);
      potential =
          ascent.improve(level, potential, Math.max(LEAST_TOLERANCE, TOLERANCE_SHARE * allowed));
      double bound = level.lowerBound(potential);
      double loss = area * (GAIN_SHARE * Math.abs(bound - before) + LEAST_LOSS) + GRAIN_LOSS;
      potential = PotentialInterpolation.doubled(potential, levels.get(depth - 1).target());
      if (level.side() >= TRUSTED_SIDE && loss <= accuracy.allowedGap(area * bound)) {
        double[] full = toFullResolution(potential, depth - 1);
        double proven = levels.get(0).lowerBound(full);
        if (loss + Math.abs(area * bound - proven) <= accuracy.allowedGap(proven)) {
          return answer(full, depth);
        }
      }
    }
    return answer(ascent.finish(levels.get(0), potential, accuracy), 0);
  }

  private double[] toFullResolution(double[] potential, int depth) {
    double[] finer = potential;
    for (int next = depth - 1; next >= 0; next--) {
      finer = PotentialInterpolation.doubled(finer, levels.get(next).target());
    }
    return finer;
  }

  private static Answer answer(double[] potential, int depth) {
    return Answer.fromPotential(potential).withCounter("coarsening", 1L << depth);
  }
}
