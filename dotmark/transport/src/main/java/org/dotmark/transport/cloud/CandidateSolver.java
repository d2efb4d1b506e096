package org.dotmark.transport.cloud;

import org.dotmark.transport.simplex.CandidateArcs;
import org.dotmark.transport.simplex.SparseSimplex;
import org.dotmark.transport.simplex.TreeBasis;
import org.jspecify.annotations.Nullable;

/**
 * Optimises on the candidate arcs of one pass after another. For an assignment the first passes are
 * rough auctions, since their arcs will change. All others end with the simplex method, whose tree
 * is then kept. Where it has much to do on a large level, it works in regions first.
 */
final class CandidateSolver {
  // An auction's steps, as shares of the mean reach.
  private static final double FIRST_STEP = 0.3;
  private static final double FIRST_STEP_FOR_DISTANCES = 0.1;
  private static final double ROUGH_STEP = 1e-2;
  private static final double FINE_STEP = 1e-3;

  /** A later auction starts with this share of the mean violation. */
  private static final double RESTART_STEP = 0.3;

  /** Auctions stay rough while more sources than this share are violated, and the share falls. */
  private static final double ROUGH_SHARE = 0.1;

  private static final double LEAST_FALL = 0.7;

  /** With more violated sources than this share, regions gain more than joining them costs. */
  private static final double REGIONAL_SHARE = 0.03;

  /** Regions make a new tree. With a limit on that, ties cannot bring a tree back for ever. */
  private static final int REGIONAL_PASSES = 3;

  private final CloudLevel level;
  private final double reach;
  private final double largestStep;
  private final boolean auctions;
  private final boolean finest;
  private @Nullable TreeBasis basis;
  private boolean rough;
  private double violatedShare = 1 / LEAST_FALL;
  private double firstStep;
  private int regionalPasses;
  long pivots;

  CandidateSolver(CloudLevel level, double reach, boolean auctions, boolean finest) {
    this.level = level;
    this.reach = reach;
    this.finest = finest;
    this.auctions = auctions;
    rough = auctions;
    largestStep = (level.groundCost.power() == 2 ? FIRST_STEP : FIRST_STEP_FOR_DISTANCES) * reach;
    firstStep = largestStep;
  }

  /** Returns how negative the slack of a candidate may be after {@link #improve}. */
  long tolerance() {
    return rough ? step(ROUGH_STEP * reach) : 0;
  }

  /** Adapts to what the last pass has left. */
  void heed(SlackSummary slacks) {
    boolean falling = slacks.violatedShare < LEAST_FALL * violatedShare;
    violatedShare = slacks.violatedShare;
    rough &= falling && (!finest || violatedShare > ROUGH_SHARE);
    firstStep = Math.min(largestStep, RESTART_STEP * slacks.meanViolation);
  }

  CloudSolution improve(CandidateArcs arcs, CloudSolution state) {
    if (auctions && basis == null) {
      double lastStep = (rough ? ROUGH_STEP : FINE_STEP) * reach;
      state = AssignmentAuction.improve(level, arcs, state, step(firstStep), step(lastStep));
      if (rough) {
        return state;
      }
    }
    // Nearly all pivots of an assignment move no mass, so a region would have nothing to hand on.
    if (!auctions
        && violatedShare > REGIONAL_SHARE
        && RegionalSimplex.suits(level)
        && regionalPasses++ < REGIONAL_PASSES) {
      state = RegionalSimplex.improve(level, arcs, state);
      pivots += state.pivots;
      basis = CycleCancelling.basis(level, state.plan, state.potential);
    } else if (basis == null) {
      basis = new TreeBasis(level, state.plan, state.potential);
    }
    pivots +=
        SharedPricingSimplex.suits(level)
            ? SharedPricingSimplex.run(basis, arcs, level.team)
            : SparseSimplex.run(basis, arcs, 0);
    return CloudSolution.of(level, basis);
  }

  private static long step(double size) {
    return Math.max(1, (long) size);
  }
}
