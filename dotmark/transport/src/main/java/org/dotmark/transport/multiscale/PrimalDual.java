package org.dotmark.transport.multiscale;

import static org.dotmark.transport.multiscale.Forest.NONE;

import org.dotmark.model.Plan;

/**
 * The primal-dual method on one level. Maximum flows on the tight arcs alternate with price
 * updates, both on a short list of candidate arcs. A round lists the candidates, makes some
 * updates, makes the prices feasible for all arcs, and takes the flow off arcs that are then not
 * tight. So between rounds the prices are feasible and only tight arcs carry flow: with no excess
 * left, the flow is an optimal plan and the prices prove it.
 *
 * <p><b>Why it ends.</b> Several updates in a round can make the slack of an unlisted arc negative,
 * and may cycle, but after a fixed number of rounds each has only one. That update shifts prices
 * against each other by at most bound + 1, the least slack of an unlisted arc, so they stay
 * feasible and no flow is taken off. It follows a maximum flow, so no deficit is at distance 0 from
 * an excess, and it lowers the sum of mass x price by at least the deficit that is left. Making
 * feasible prices the least feasible ones does not raise that sum. The sum is a whole number, and
 * by weak duality it is at least the sum of mass x x.y over any plan, so it falls only finitely
 * often.
 */
final class PrimalDual {
  private static final int FIRST_UPDATES_PER_ROUND = 4;

  /** After so many rounds, a round has one update fewer. */
  private static final int PATIENCE = 8;

  private static final int FIRST_BOUND = 2;
  private static final int MAX_BOUND = 4096;
  private static final int LEAST_ARCS_PER_NODE = 3;

  private final Level level;
  private final int[] price;
  private final Candidates candidates;
  private final Forest forest;
  private final Pseudoflow flow;
  private final PriceUpdate update;
  private int bound = FIRST_BOUND;
  private int updates;

  PrimalDual(Level level, Candidates candidates, double[] estimate) {
    this.level = level;
    this.candidates = candidates;
    price = candidates.feasiblePrices(estimate);
    forest = new Forest(level);
    flow = new Pseudoflow(level, forest, candidates);
    update = new PriceUpdate(level, forest, candidates);
  }

  Solution solve() {
    for (int round = 0; forest.hasExcess(); round++) {
      listCandidates();
      improve(Math.max(1, FIRST_UPDATES_PER_ROUND - round / PATIENCE));
      candidates.makeFeasible(price);
      cutSlackArcs();
    }
    return new Solution(level, plan(), price, updates);
  }

  /** Raises the bound while arcs are few: between scattered pixels, slacks are far apart. */
  private void listCandidates() {
    int wanted = LEAST_ARCS_PER_NODE * level.nodesWithMass();
    candidates.list(price, bound);
    while (candidates.size() < wanted && bound < MAX_BOUND) {
      bound *= 2;
      candidates.list(price, bound);
    }
  }

  private void improve(int maxUpdates) {
    for (int step = 0; step < maxUpdates; step++) {
      flow.maximise(price);
      if (!forest.hasExcess()) {
        return;
      }
      updates++;
      if (!update.apply(price, bound)) {
        return;
      }
    }
  }

  private void cutSlackArcs() {
    for (int node = 0; node < level.nodes; node++) {
      int parent = forest.parent(node);
      if (parent != NONE
          && price[node] + price[parent]
              != level.product(Math.min(node, parent), Math.max(node, parent) - level.pixels)) {
        forest.cut(node);
      }
    }
  }

  private Plan plan() {
    Plan plan = new Plan(level.nodes);
    for (int node = 0; node < level.nodes; node++) {
      int parent = forest.parent(node);
      if (parent != NONE) {
        plan.add(
            Math.min(node, parent), Math.max(node, parent) - level.pixels, forest.amount[node]);
      }
    }
    return plan;
  }
}
