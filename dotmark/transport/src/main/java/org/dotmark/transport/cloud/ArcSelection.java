package org.dotmark.transport.cloud;

import org.dotmark.transport.cloud.CandidateMerge.KeptArcs;
import org.dotmark.transport.simplex.CandidateArcs;

/** Chooses the candidate arcs of each pass, from the lists of both sides and the last pass's. */
final class ArcSelection {
  /** An arc stays a candidate while its slack is within this share of either end's reach. */
  private static final double KEPT_SHARE = 0.6;

  /** If fewer sources than this share are violated, the targets' lists would add little. */
  private static final double TWO_SIDED_SHARE = 0.05;

  /** Above this ratio of the mean reach to the median, the simplex method alone is quicker. */
  private static final double MOST_SKEW = 30;

  private final CloudLevel level;
  private final ArcListing sources;
  private final ArcListing targets;

  ArcSelection(CloudLevel level) {
    this.level = level;
    KeptEstimates kept = KeptEstimates.suit(level) ? new KeptEstimates(level) : null;
    sources = ArcListing.atSources(level, kept);
    targets = ArcListing.atTargets(level, kept);
  }

  /** Searches all arcs for how far a solution is from optimal, and lists none. */
  SlackSummary check(CloudSolution state) {
    sources.fit(state);
    return new SlackSummary(level, state, sources.feasible, 0);
  }

  /** Returns the candidates for a start, whose potentials are an estimate. */
  CandidateArcs first(CloudSolution start) {
    sources.listFirst(start);
    targets.listFirst(start);
    return new CandidateMerge(level, start.plan, sources.lists, targets.lists, null).candidates();
  }

  /** Searches all arcs, and notes the best ones for {@link #next}. */
  SlackSummary search(CloudSolution state, long tolerance) {
    sources.list(state);
    return new SlackSummary(level, state, sources.feasible, tolerance);
  }

  /** Returns the candidates after a search. They include each source's most negative arc. */
  CandidateArcs next(CloudSolution state, SlackSummary slacks, CandidateArcs last) {
    boolean twoSided = slacks.violatedShare > TWO_SIDED_SHARE;
    if (twoSided) {
      targets.list(state);
    }
    KeptArcs kept = new KeptArcs(last, state, node -> KEPT_SHARE * reach(node));
    return new CandidateMerge(
            level, state.plan, sources.lists, twoSided ? targets.lists : null, kept)
        .candidates();
  }

  /** Returns the usual spread of the slacks in a source's list, once there has been a first. */
  double meanReach() {
    return sources.meanReach();
  }

  /**
   * Returns whether one step of an auction can serve all regions. With the squared cost, the reach
   * tells how far the density varies.
   */
  boolean suitsAuctions() {
    return level.isAssignment
        && (level.groundCost.power() == 1 || meanReach() <= MOST_SKEW * sources.medianReach());
  }

  private double reach(int node) {
    return node < level.sources() ? sources.reach(node) : targets.reach(node - level.sources());
  }
}
