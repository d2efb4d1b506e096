package org.dotmark.basis;

/** 32-bit potentials, with squared or Manhattan prices computed from coordinates. */
final class IntDuals extends Duals {
  private final int[] potential;
  private final int[] x;
  private final int[] y;
  private final boolean manhattan;

  IntDuals(Nodes nodes) {
    super(nodes);
    potential = new int[nodes.count()];
    x = nodes.x;
    y = nodes.y;
    manhattan = nodes.isManhattan();
  }

  @Override
  long at(int node) {
    return potential[node];
  }

  @Override
  void shift(int[] nodes, int from, int to, long amount) {
    int change = (int) amount;
    for (int i = from; i < to; i++) {
      potential[nodes[i]] += change;
    }
  }

  @Override
  boolean anyBelow(int source, int from, int to, long limit) {
    // The limit may wrap, but each difference from it fits, so the wrapped one is exact.
    return manhattan
        ? manhattanSigns(x[source], y[source], from, to, (int) limit) < 0
        : squaredSigns(x[source], y[source], from, to, (int) limit) < 0;
  }

  private int squaredSigns(int sourceX, int sourceY, int from, int to, int limit) {
    int signs = 0;
    for (int t = from; t < to; t++) {
      int dx = x[t] - sourceX;
      int dy = y[t] - sourceY;
      signs |= dx * dx + dy * dy + potential[t] - limit;
    }
    return signs;
  }

  private int manhattanSigns(int sourceX, int sourceY, int from, int to, int limit) {
    int signs = 0;
    for (int t = from; t < to; t++) {
      signs |= Math.abs(x[t] - sourceX) + Math.abs(y[t] - sourceY) + potential[t] - limit;
    }
    return signs;
  }

  @Override
  void search(int source, int from, int to, Candidate best) {
    int sourceX = x[source];
    int sourceY = y[source];
    int least = Integer.MAX_VALUE;
    int target = from;
    for (int t = from; t < to; t++) {
      int dx = x[t] - sourceX;
      int dy = y[t] - sourceY;
      int value = (manhattan ? Math.abs(dx) + Math.abs(dy) : dx * dx + dy * dy) + potential[t];
      if (value < least) {
        least = value;
        target = t;
      }
    }
    best.offer(source, target, least - at(source));
  }
}
