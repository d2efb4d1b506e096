package org.dotmark.transport.multiscale;

import org.dotmark.transport.support.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * The primal-dual method on one level. Maximum flows on the tight arcs alternate with updates of
 * the potentials, both on a short list of candidate arcs. A round lists the candidates, makes some
 * updates, makes the potentials feasible for all arcs, and takes the flow off arcs that are then
 * not tight. So between rounds the potentials are feasible and only tight arcs carry flow: with no
 * excess left, the flow is an optimal plan and the potentials prove it.
 *
 * <p><b>Why it ends.</b> Several updates in a round can make the slack of an unlisted arc negative,
 * and may cycle, but after a fixed number of rounds each has only one. That update shifts
 * potentials against each other by at most bound + 1, the least slack of an unlisted arc, so they
 * stay feasible and no flow is taken off. It follows a maximum flow, so no deficit is at distance 0
 * from an excess, and it lowers the sum of mass x potential by at least the deficit that is left.
 * Making feasible potentials the least feasible ones does not raise that sum. The sum is a whole
 * number, and by weak duality it is at least the sum of mass x x.y over any plan, so it falls only
 * finitely often.
 */
final class PrimalDual {
  /** A good estimate needs only a few steps of 1, which take no search. The first round tries. */
  private static final int STEPS = 6;

  /**
   * A round ends sooner if an update does not reach every deficit. The next would move the same
   * trees past arcs that are not listed, and mending that can take hundreds of rounds.
   */
  private static final int FIRST_UPDATES_PER_ROUND = 4;

  /** After so many rounds, a round has one update fewer. */
  private static final int PATIENCE = 8;

  /**
   * The least bound on the slack of the candidates starts at 1, and doubles after so many rounds.
   */
  private static final int ROUNDS_PER_BOUND = 4;

  private static final int MOST_DOUBLINGS = 2;

  /** Up to this bound, the first round takes steps of 1. */
  private static final int BOUND_FOR_STEPS = 2;

  private static final int LEAST_ARCS_PER_NODE = 3;

  /** Patches pay for their making if there is at most one excess for so many nodes. */
  private static final int NODES_PER_EXCESS = 2000;

  /** On smaller levels, patches save less time than the JVM takes to compile their code. */
  private static final int LEAST_PIXELS_FOR_PATCHES = 400 * 400;

  private final MultiscaleLevel level;
  private final int[] potential;

  /** How far each potential has moved in this round. */
  private final int[] shift;

  private final LowSlackArcs candidates;
  private final TightArcs tight;
  private final FlowForest forest;
  private final NodeLabels labels;
  private final NodeFlow flow;
  private @Nullable PotentialUpdate search;
  private @Nullable PatchRound patches;

  /** The trees with excess, as last counted. The count stops above the next number. */
  private int excesses;

  /** Up to so many excesses, a round tries patches. Failures and ties lower this. */
  private int excessesForPatches;

  private int bound;
  private int updates;

  PrimalDual(LowSlackArcs candidates, double[] estimate) {
    this(
        candidates,
        estimate,
        candidates.level.pixels < LEAST_PIXELS_FOR_PATCHES
            ? 0
            : candidates.level.nodes / NODES_PER_EXCESS);
  }

  PrimalDual(LowSlackArcs candidates, double[] estimate, int excessesForPatches) {
    this.candidates = candidates;
    this.excessesForPatches = excessesForPatches;
    level = candidates.level;
    potential = candidates.feasiblePotentials(estimate);
    shift = new int[level.nodes];
    tight = new TightArcs(level);
    forest = new FlowForest(level);
    labels = new NodeLabels(level, forest, tight);
    flow = new NodeFlow(level, forest, tight, labels);
  }

  MultiscaleSolution solve() {
    for (int round = 0; (excesses = forest.excesses(excessesForPatches)) > 0; round++) {
      listCandidates(leastBound(round));
      int most = Math.max(1, FIRST_UPDATES_PER_ROUND - round / PATIENCE);
      if (round == 0 && bound <= BOUND_FOR_STEPS) {
        improveBySteps();
      } else if (excesses <= excessesForPatches) {
        improveOnPatches(most);
      } else {
        improveBySearches(most);
      }
      applyShifts();
      candidates.makeFeasible(potential);
      forest.cutSlackArcs(potential);
    }
    return new MultiscaleSolution(level, forest.plan(), potential, updates);
  }

  /**
   * Few candidates serve while the potentials are close. A level that takes many rounds was far
   * off, and its long moves need more. Without patches, rounds cost more than candidates do.
   */
  private int leastBound(int round) {
    if (level.pixels < LEAST_PIXELS_FOR_PATCHES) {
      return BOUND_FOR_STEPS;
    }
    return 1 << Math.min(round / ROUNDS_PER_BOUND, MOST_DOUBLINGS);
  }

  /** Raises the bound while arcs are few: between scattered pixels, slacks are far apart. */
  private void listCandidates(int leastBound) {
    int wanted = LEAST_ARCS_PER_NODE * level.nodesWithMass();
    bound = Math.max(bound, leastBound);
    candidates.list(potential, bound);
    while (candidates.size() < wanted && bound < LowSlackArcs.MAX_BOUND) {
      bound *= 2;
      candidates.list(potential, bound);
    }
  }

  private void improveBySteps() {
    labels.reset(level.nodes, node -> node < level.pixels ? 1 : 0);
    for (int step = 0;
        step < STEPS && excesses > excessesForPatches && flowLeavesExcess();
        step++) {
      updates++;
      labels.shiftStuck(shift);
    }
  }

  private void improveBySearches(int most) {
    if (search == null) {
      search = new PotentialUpdate(level, forest, candidates);
    }
    labels.reset(level.nodes, node -> 0);
    boolean reached = true;
    for (int step = 0; step < most && reached && flowLeavesExcess(); step++) {
      updates++;
      reached = search.apply(shift, bound);
      labels.reset(level.nodes, search::firstLabel);
    }
  }

  /** Makes updates as {@link #improveBySearches} does, which takes over if patches fail. */
  private void improveOnPatches(int most) {
    if (patches == null) {
      patches = new PatchRound(candidates, forest);
    }
    int left = most;
    boolean failed = !patches.start();
    if (!failed) {
      for (boolean reached = true; left > 0 && reached && !patches.isWorn(); left--) {
        failed = !patches.maximiseFlow();
        if (failed || !patches.hasExcess()) {
          break;
        }
        updates++;
        reached = patches.update(bound);
      }
      patches.end(shift);
    }
    if (failed) {
      excessesForPatches = excesses / 4;
      improveBySearches(left);
    }
  }

  private boolean flowLeavesExcess() {
    Interrupts.check();
    tight.list(candidates, shift);
    flow.maximise();
    if (flow.metManyTies()) {
      excessesForPatches = 0;
    }
    excesses = forest.excesses(excessesForPatches);
    return excesses > 0;
  }

  private void applyShifts() {
    for (int node = 0; node < level.nodes; node++) {
      potential[node] += shift[node];
      shift[node] = 0;
    }
  }
}
