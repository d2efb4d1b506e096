package org.dotmark.multiscale;

import static org.dotmark.multiscale.Forest.NONE;

import org.dotmark.model.Answer;
import org.dotmark.model.Plan;

/**
 * The primal-dual method on one level: maximum flows on the tight arcs alternate with price
 * updates, both on a short list of candidate arcs.
 *
 * <p>Why it ends: bold rounds, which may leave an unlisted arc with negative slack, are limited in
 * number. A careful round shifts no price by more than the least slack of an unlisted arc, so
 * prices stay feasible. After a maximum flow that leaves excess, the shift raises the dual value, a
 * whole number bounded by the optimum, by at least 1; and a rebuild of feasible prices never lowers
 * it.
 */
final class PrimalDual {
  private static final int BOLD_ROUNDS = 30;
  private static final int UPDATES_PER_ROUND = 4;

  private final Level level;
  private final int[] price;
  private final Conjugate conjugate;
  private final Candidates candidates;
  private final Forest forest;
  private final PriceUpdate update;
  private int bound = 2;
  private int updates;

  PrimalDual(Level level, int[] price) {
    this.level = level;
    this.price = price;
    conjugate = new Conjugate(level);
    candidates = new Candidates(level, conjugate);
    forest = new Forest(level);
    update = new PriceUpdate(level, forest, candidates);
  }

  void optimise() {
    int occupied = 0;
    for (long mass : level.mass) {
      occupied += Long.signum(mass);
    }
    conjugate.priceSources(price);
    for (int round = 0; ; round++) {
      rebuild();
      if (!forest.hasExcess()) {
        return;
      }
      while (candidates.size() < 3 * occupied && bound < 4096) {
        bound *= 2;
        candidates.list(price, bound);
      }
      forest.maximiseFlow(candidates, price);
      boolean bold = round < BOLD_ROUNDS;
      for (int step = 0; step < (bold ? UPDATES_PER_ROUND : 1) && forest.hasExcess(); step++) {
        updates++;
        if (!update.apply(price, bold ? 64 * bound : bound, bound + 1)) {
          break;
        }
        forest.maximiseFlow(candidates, price);
      }
      conjugate.priceSources(price);
    }
  }

  private void rebuild() {
    conjugate.priceTargets(price);
    conjugate.priceSources(price);
    candidates.list(price, bound);
    for (int node = 0; node < level.nodes; node++) {
      int above = forest.parent[node];
      if (above != NONE
          && price[node] + price[above]
              != level.product(Math.min(node, above), Math.max(node, above))) {
        forest.cut(node);
      }
    }
  }

  int[] prices() {
    return price;
  }

  Answer toAnswer() {
    Plan plan = new Plan(level.nodes);
    for (int node = 0; node < level.nodes; node++) {
      int above = forest.parent[node];
      if (above != NONE) {
        plan.add(Math.min(node, above), Math.max(node, above) - level.pixels, forest.amount[node]);
      }
    }
    long[] source = new long[level.pixels];
    long[] target = new long[level.pixels];
    for (int pixel = 0; pixel < level.pixels; pixel++) {
      long square = level.product(pixel, level.pixels + pixel);
      source[pixel] = square - 2L * price[pixel];
      target[pixel] = square - 2L * price[level.pixels + pixel];
    }
    return Answer.exact(plan).withPotentials(source, target).withCounter("iterations", updates);
  }
}
