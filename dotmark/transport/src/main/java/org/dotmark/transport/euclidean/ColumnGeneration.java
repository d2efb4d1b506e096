package org.dotmark.transport.euclidean;

import org.dotmark.model.Plan;

/** Solves one level: searches over all arcs alternate with the simplex method on a sample. */
final class ColumnGeneration {
  private static final int FIRST_SAMPLE = 6;
  private static final int SAMPLE = 4;

  /** The slack that a move is expected to have after the first pass, in units of cost. */
  private static final double FIRST_SCALE = 30_000;

  // As multiples of the scale.
  private static final double WINDOW = 8;
  private static final double NOISE = 8;
  private static final double TOLERANCE = 0.5;
  private static final double KEPT_SLACK = 8;

  private ColumnGeneration() {}

  /**
   * Improves a feasible plan without cycles until its relative gap is at most the accuracy.
   *
   * @param estimate a height for each node, which only guides the first sample
   */
  static Solution solve(Level level, Plan start, long[] estimate, double accuracy) {
    Basis basis = new Basis(level, start, estimate);
    Duals duals = new Duals(level);
    Pairs pairs = new Pairs();
    Plan plan = start;
    duals.reset(estimate, plan);
    double scale = FIRST_SCALE;
    long pivots = 0;
    for (int pass = 0; ; pass++) {
      Search.Sampling sampling =
          new Search.Sampling(pass == 0 ? FIRST_SAMPLE : SAMPLE, WINDOW * scale, NOISE * scale);
      duals.fitSources(sampling, pairs);
      Gap gap = Gap.of(level, plan, duals.potential);
      if (gap.excess() > 0) {
        duals.fitTargets(sampling, pairs);
      }
      if (Gap.of(level, plan, duals.potential).isWithin(accuracy)) {
        return new Solution(plan, duals.field(), pass, pivots);
      }
      scale = Math.min(scale, gap.meanSlack());
      for (int move = 0; move < plan.size(); move++) {
        pairs.add(plan.source(move), plan.target(move));
      }
      Arcs arcs = new Arcs(level, pairs);
      pivots += Simplex.run(basis, arcs, (long) (TOLERANCE * scale));
      plan = basis.plan();
      duals.reset(basis.heights(), plan);
      pairs.size = 0;
      arcs.addNearlyTight(duals.potential, KEPT_SLACK * gap.meanSlack(), pairs);
    }
  }
}
