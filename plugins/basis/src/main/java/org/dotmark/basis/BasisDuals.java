package org.dotmark.basis;

/**
 * The potentials of a basis, at first all 0, and the pricing of all arcs against them. The reduced
 * cost of an arc is its cost, plus its target's potential, less its source's.
 *
 * <p>JDK 17 does not vectorise a search for a minimum, so a row takes two passes that it does
 * vectorise. The first stores each arc's gain: its reduced cost less the best so far, or 0 if it is
 * no better. The second skips the zeros with {@code Arrays.mismatch}. Only the few better arcs are
 * read one by one. Shortlists and neighbourhoods are scattered, and are priced one arc at a time.
 *
 * <p>The loops that rely on the JIT's vectorising are {@code IntDuals.storeSquaredGains}, {@code
 * IntDuals.storeManhattanGains}, {@code LongDuals.turnCostsIntoGains}, {@code PreorderTree.sweep}
 * and those of {@link PointCostRows}. After changing one, time the solver with and without {@code
 * --worker-jvm-option=-XX:-UseSuperWord}. If that no longer slows it, the loop is not vectorised.
 */
abstract sealed class BasisDuals implements PricedRows permits IntDuals, LongDuals {
  /** Better arcs come in clusters, so this many arcs are read from each one that is found. */
  private static final int CLUSTER = 32;

  private final int targets;

  BasisDuals(BipartiteNodes nodes) {
    targets = nodes.targets();
  }

  /**
   * Returns whether no gain can exceed a limit. A potential or a reduced cost is an alternating sum
   * along a path or a cycle, with at most min(sources, targets) costs of each sign, and a gain is a
   * difference of two reduced costs.
   */
  static boolean fit(BipartiteNodes nodes, long dearest, long limit) {
    return dearest <= limit / 2 / Math.min(nodes.sources(), nodes.targets());
  }

  @Override
  public void scan(int source, EnteringArc best) {
    storeGains(source, at(source) + best.reducedCost);
    long least = 0;
    int target = 0;
    int t = 0;
    for (int zeros = zerosFrom(t); zeros >= 0; zeros = zerosFrom(t)) {
      t += zeros;
      for (int end = Math.min(targets, t + CLUSTER); t < end; t++) {
        if (gain(t) < least) {
          least = gain(t);
          target = t;
        }
      }
    }
    best.offer(source, target, best.reducedCost + least);
  }

  abstract long at(int node);

  /** Adds to the potentials of the nodes in a slice of a tree's order. */
  abstract void shift(PreorderTree tree, int from, int to, long amount);

  /** Stores min(0, cost + potential - limit) for each target. */
  abstract void storeGains(int source, long limit);

  abstract long gain(int target);

  /** Returns how many gains are 0 from a target on, or -1 if all of them are. */
  abstract int zerosFrom(int target);
}
