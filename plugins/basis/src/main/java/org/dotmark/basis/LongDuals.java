package org.dotmark.basis;

/** 64-bit potentials, with prices from a {@link PriceRow}: for any ground cost and any grid. */
final class LongDuals extends Duals {
  private final long[] potential;
  private final PriceRow prices;

  LongDuals(Nodes nodes) {
    super(nodes);
    potential = new long[nodes.count()];
    prices = new PriceRow(nodes);
  }

  @Override
  long at(int node) {
    return potential[node];
  }

  @Override
  void shift(int[] nodes, int from, int to, long amount) {
    for (int i = from; i < to; i++) {
      potential[nodes[i]] += amount;
    }
  }

  @Override
  boolean anyBelow(int source, int from, int to, long limit) {
    return signs(prices.of(source), from, to, limit) < 0;
  }

  private long signs(long[] price, int from, int to, long limit) {
    long signs = 0;
    for (int t = from; t < to; t++) {
      signs |= price[t] + potential[t] - limit;
    }
    return signs;
  }

  @Override
  void search(int source, int from, int to, Candidate best) {
    long[] price = prices.of(source);
    long u = potential[source];
    for (int t = from; t < to; t++) {
      best.offer(source, t, price[t] + potential[t] - u);
    }
  }
}
