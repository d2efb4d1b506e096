package org.dotmark.transport.cloud;

import org.dotmark.model.Plan;
import org.dotmark.transport.simplex.BipartiteNetwork;
import org.dotmark.transport.simplex.CandidateArcs;
import org.dotmark.transport.simplex.SparseSimplex;
import org.dotmark.transport.simplex.TreeBasis;

/** A run of a level's sources and some of its targets, as a network with numbers of its own. */
final class CloudRegion implements BipartiteNetwork {
  /** How often it may read its arcs. The last pivots cost most, and the joining would undo them. */
  private static final int EFFORT = 10;

  private final CloudLevel level;
  private final int sources;

  /** By node: its number in the level. */
  private final int[] inLevel;

  private Plan plan;
  long pivots;

  CloudRegion(CloudLevel level, int sources, int[] inLevel) {
    this.level = level;
    this.sources = sources;
    this.inLevel = inLevel;
    plan = new Plan(inLevel.length);
  }

  @Override
  public int sources() {
    return sources;
  }

  @Override
  public int nodes() {
    return inLevel.length;
  }

  @Override
  public long cost(int node, int other) {
    return level.cost(inLevel[node], inLevel[other]);
  }

  void addMove(int source, int target, long mass) {
    plan.add(source, target, mass);
  }

  /** Improves the moves on some arcs, and renews its own nodes' potentials in the level's. */
  void improve(CandidateArcs arcs, long[] potential) {
    long[] estimate = new long[sources];
    System.arraycopy(potential, inLevel[0], estimate, 0, sources);
    TreeBasis basis = CycleCancelling.basis(this, plan, estimate);
    pivots = SparseSimplex.runWithin(basis, arcs, EFFORT);
    plan = basis.plan();
    long[] heights = basis.heights();
    // The sources keep their mean potential, so that the regions still fit together.
    double drift = 0;
    for (int source = 0; source < sources; source++) {
      drift += (double) (heights[source] - estimate[source]);
    }
    long origin = (long) (drift / sources);
    for (int node = 0; node < inLevel.length; node++) {
      potential[inLevel[node]] = (node < sources ? 1 : -1) * (heights[node] - origin);
    }
  }

  /** Adds the moves to a plan between the level's nodes. */
  void addMovesTo(Plan whole) {
    for (int move = 0; move < plan.size(); move++) {
      whole.add(inLevel[plan.source(move)], inLevel[plan.target(move)], plan.mass(move));
    }
  }
}
