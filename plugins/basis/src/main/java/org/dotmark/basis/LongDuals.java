package org.dotmark.basis;

/**
 * 64-bit potentials, for any ground cost and any grid. JDK 17 has no vector minimum of longs, so a
 * vectorised pass looks for a sign bit, and only a row that has one is searched.
 */
final class LongDuals implements Duals {
  private final long[] potential;
  private final PriceRow prices;

  /** The first target with the least reduced cost, for each source whose row had a negative one. */
  private final int[] best;

  LongDuals(Nodes nodes) {
    potential = new long[nodes.count()];
    prices = new PriceRow(nodes);
    best = new int[nodes.count()];
  }

  @Override
  public long at(int node) {
    return potential[node];
  }

  @Override
  public void shift(int[] nodes, int from, int to, long amount) {
    for (int i = from; i < to; i++) {
      potential[nodes[i]] += amount;
    }
  }

  @Override
  public long least(int source) {
    long[] price = prices.of(source);
    long u = potential[source];
    if (!anyNegative(price, u)) {
      return 0;
    }
    long least = u;
    for (int t = 0; t < price.length; t++) {
      if (price[t] + potential[t] < least) {
        least = price[t] + potential[t];
        best[source] = t;
      }
    }
    return least - u;
  }

  private boolean anyNegative(long[] price, long u) {
    long signs = 0;
    for (int t = 0; t < price.length; t++) {
      signs |= price[t] + potential[t] - u;
    }
    return signs < 0;
  }

  @Override
  public int target(int source, long least) {
    return best[source];
  }
}
