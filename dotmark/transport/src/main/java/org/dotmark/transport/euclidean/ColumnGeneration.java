package org.dotmark.transport.euclidean;

import java.util.Optional;
import org.dotmark.model.Plan;
import org.dotmark.transport.simplex.BandedArcList;
import org.dotmark.transport.simplex.CandidateArcs;
import org.dotmark.transport.simplex.PartedSimplex;
import org.dotmark.transport.simplex.SparseSimplex;
import org.dotmark.transport.simplex.TreeBasis;
import org.dotmark.transport.support.ThreadTeam;

/** Solves one level: searches over all arcs alternate with the simplex method on a sample. */
final class ColumnGeneration {
  /** On a smaller level, sharing the work costs more than it saves. */
  private static final int SHARED_NODES = 3000;

  /** After fewer pivots than this for each node, most heights are as they were. */
  private static final double FEW_PIVOTS = 0.02;

  /**
   * Lists are never narrower than for this error, or the last few pivots would take a pass each.
   */
  private static final double LEAST_ERROR = 8;

  /** Below this mean slack, the sources' samples alone are as good as those of both sides. */
  private static final double ONE_SIDED_SLACK = 300;

  /** The tolerance of the simplex method, as a share of the error. */
  private static final double TOLERANCE = 0.25;

  /** An arc stays listed while its slack is within this multiple of the mean slack of a move. */
  private static final double KEPT_SLACK = 6;

  /** A pass that leaves more than this share of the mean slack may have been cut short too soon. */
  private static final double SLOW_FALL = 0.3;

  // How long a pass may pivot on the whole tree, in slacks for each listed arc.
  private static final int FIRST_EFFORT = 20;
  private static final int EFFORT_GROWTH = 3;
  private static final int MOST_EFFORT = 1000;

  private final RayFlowLevel level;
  private final double accuracy;
  private final TreeBasis basis;
  private final RayFlowDuals duals;
  private final BandedArcList listed;
  private final ThreadTeam team;

  /** Whether the last pass made few pivots. The next looks only at what they changed. */
  private boolean settling;

  private Plan plan;
  private double error;
  private double lastSlack;
  private int effort = FIRST_EFFORT;
  private int passes;
  private long pivots;

  private ColumnGeneration(
      RayFlowLevel level, LevelOpening start, double accuracy, ThreadTeam team) {
    this.team = team;
    this.level = level;
    this.accuracy = accuracy;
    plan = start.plan;
    error = start.error;
    basis = new TreeBasis(level, plan, start.heights);
    listed = new BandedArcList(level);
    duals = new RayFlowDuals(level, team);
    duals.reset(start.heights, plan);
  }

  /**
   * Improves a feasible plan without cycles until its relative gap is at most the accuracy.
   *
   * @param estimate a height for each node, which guides the first sample
   */
  static RayFlowSolution solve(
      RayFlowLevel level, Plan start, long[] estimate, double accuracy, ThreadTeam team) {
    Optional<long[]> proof = ChamferRepair.proof(level, start, estimate, accuracy);
    if (proof.isPresent()) {
      return new RayFlowSolution(start, proof.get(), 0, 0);
    }
    ThreadTeam working = level.nodes < SHARED_NODES ? ThreadTeam.ALONE : team;
    LevelOpening opening = LevelOpening.choose(level, start, estimate, working);
    return new ColumnGeneration(level, opening, accuracy, working).run();
  }

  private RayFlowSolution run() {
    while (true) {
      ArcSampling sampling = ArcSampling.forError(Math.max(error, LEAST_ERROR));
      if (settling) {
        duals.refitSources(sampling, listed);
      } else {
        duals.fitSources(sampling, listed);
      }
      DualityGap gap = DualityGap.of(level, plan, duals.potential);
      // Without a gap, every target has a tight arc and so is fitted already.
      if ((!settling && gap.meanSlack() > ONE_SIDED_SLACK)
          || (gap.excess() > 0 && gap.isWithin(accuracy))) {
        duals.fitTargets(sampling, listed);
      }
      if (gap.isWithin(accuracy)) {
        return new RayFlowSolution(plan, duals.field(), passes, pivots);
      }
      improve(gap);
      Optional<long[]> proof = ChamferRepair.proof(level, plan, basis.heights(), accuracy);
      if (proof.isPresent()) {
        return new RayFlowSolution(plan, proof.get(), passes, pivots);
      }
    }
  }

  private void improve(DualityGap gap) {
    for (int move = 0; move < plan.size(); move++) {
      listed.of(plan.source(move)).add(plan.source(move), plan.target(move));
    }
    CandidateArcs arcs = listed.index(team);
    if (passes > 0 && gap.meanSlack() > SLOW_FALL * lastSlack) {
      effort = Math.min(MOST_EFFORT, EFFORT_GROWTH * effort);
    }
    lastSlack = gap.meanSlack();
    error = Math.min(error, gap.meanSlack());
    long tolerance = (long) (TOLERANCE * error);
    long made =
        settling
            ? SparseSimplex.run(basis, arcs, tolerance)
            : PartedSimplex.run(basis, arcs, tolerance, effort, team);
    pivots += made;
    settling = (double) made < FEW_PIVOTS * level.nodes;
    passes++;
    plan = basis.plan();
    duals.reset(basis.heights(), plan);
    double kept =
        settling ? Double.POSITIVE_INFINITY : KEPT_SLACK * Math.max(gap.meanSlack(), LEAST_ERROR);
    listed.keepNearlyTight(arcs, duals.potential, kept, team);
  }
}
