package org.dotmark.basis;

/**
 * 32-bit potentials, with squared or Manhattan prices computed from coordinates. The row scans are
 * branch-free reductions, in the form that HotSpot's C2 compiles to vector instructions.
 */
final class IntDuals implements Duals {
  private final int[] potential;
  private final int[] x;
  private final int[] y;
  private final int targets;
  private final boolean manhattan;

  IntDuals(Nodes nodes) {
    potential = new int[nodes.count()];
    x = nodes.x;
    y = nodes.y;
    targets = nodes.targets();
    manhattan = nodes.isManhattan();
  }

  static int square(int dx, int dy) {
    return dx * dx + dy * dy;
  }

  static int manhattan(int dx, int dy) {
    return Math.abs(dx) + Math.abs(dy);
  }

  @Override
  public long at(int node) {
    return potential[node];
  }

  @Override
  public void shift(int[] nodes, int from, int to, long amount) {
    int change = (int) amount;
    for (int i = from; i < to; i++) {
      potential[nodes[i]] += change;
    }
  }

  @Override
  public long least(int source) {
    return manhattan
        ? leastManhattan(x[source], y[source], potential[source])
        : leastSquared(x[source], y[source], potential[source]);
  }

  private int leastSquared(int fromX, int fromY, int u) {
    int least = 0;
    for (int t = 0; t < targets; t++) {
      least = Math.min(least, square(x[t] - fromX, y[t] - fromY) + potential[t] - u);
    }
    return least;
  }

  private int leastManhattan(int fromX, int fromY, int u) {
    int least = 0;
    for (int t = 0; t < targets; t++) {
      least = Math.min(least, manhattan(x[t] - fromX, y[t] - fromY) + potential[t] - u);
    }
    return least;
  }

  @Override
  public int target(int source, long least) {
    int goal = (int) least + potential[source];
    for (int t = 0; ; t++) {
      int dx = x[t] - x[source];
      int dy = y[t] - y[source];
      if ((manhattan ? manhattan(dx, dy) : square(dx, dy)) + potential[t] == goal) {
        return t;
      }
    }
  }
}
