package org.dotmark.transport.multiscale;

import java.util.Arrays;
import org.dotmark.transport.support.ThreadTeam;

/**
 * A network in which the arc from i to j carries weight(i, j) scale(i) / scale(j), and whose scales
 * are to be such that each node sends out its excess. For the pixels of a level this is transport
 * with entropy, and a sweep is one of Sinkhorn's algorithm. If groups of nodes share a factor, the
 * groups form a network of the same kind, which is what {@link ClusterMultigrid} builds on.
 */
final class SoftFlow {
  /**
   * The most by which all sweeps together may multiply or divide a node's scale. Arcs are listed up
   * to some slack only, so a node that lacks the arcs it needs would drift for ever.
   */
  private static final double LIMIT = 160_000;

  /** The arcs of a node run from its entry here to the next node's. Later nodes have none. */
  final int[] first;

  final ThreadTeam team;
  final TileSchedule tiles;
  final int[] head;
  final float[] weight;
  final double[] excess;
  final double[] scale;

  /** 1 / scale, to spare divisions. */
  final double[] inverse;

  /** The product of the factors that sweeps have given each node. */
  private final float[] moved;

  /** What each node has been sent since it was last balanced, before its own scale is applied. */
  private final double[] inflow;

  SoftFlow(int[] first, int[] head, float[] weight, double[] excess, ThreadTeam team) {
    this.team = team;
    tiles = new TileSchedule(first, head, excess.length, team);
    this.first = first;
    this.head = head;
    this.weight = weight;
    this.excess = excess;
    scale = new double[excess.length];
    inverse = new double[excess.length];
    inflow = new double[excess.length];
    moved = new float[excess.length];
    Arrays.fill(moved, 1);
    resetScales();
  }

  int nodes() {
    return excess.length;
  }

  /** Returns how many nodes, from the first on, may have arcs of their own. */
  int senders() {
    return first.length - 1;
  }

  int arcs() {
    return first[senders()];
  }

  void resetScales() {
    Arrays.fill(scale, 1);
    Arrays.fill(inverse, 1);
  }

  void multiply(int node, double factor) {
    scale[node] *= factor;
    inverse[node] = 1 / scale[node];
  }

  /** Balances the sources and then the targets of a network whose arcs all run between the two. */
  void sweepSides(double overshoot) {
    tiles.run((from, to, member) -> balanceSources(from, to, overshoot));
    int sources = senders();
    team.runRanges(
        nodes() - sources,
        MultiscaleLevel.GRAIN,
        (from, to, member) -> balanceTargets(sources + from, sources + to, overshoot));
  }

  private void balanceSources(int from, int to, double overshoot) {
    for (int source = from; source < to; source++) {
      if (first[source] < first[source + 1]) {
        move(source, ratio(excess[source], outflow(source), overshoot));
        send(source);
      }
    }
  }

  private void balanceTargets(int from, int to, double overshoot) {
    for (int target = from; target < to; target++) {
      if (inflow[target] > 0) {
        move(target, ratio(inflow[target] * inverse[target], -excess[target], overshoot));
        inflow[target] = 0;
      }
    }
  }

  /** Returns about (a / b)^(1 + overshoot) if a is near b. The extra factor is always bounded. */
  static double ratio(double a, double b, double overshoot) {
    double extra = overshoot * (a - b);
    return a * (a + b + extra) / (b * (a + b - extra));
  }

  /** Balances each node in turn, in a network where all nodes are senders. */
  void sweep() {
    Arrays.fill(inflow, 0);
    tiles.run((from, to, member) -> sendBack(from, to));
    tiles.run((from, to, member) -> balance(from, to));
  }

  /** Leaves each node with what the later ones send it. The earlier ones add theirs in time. */
  private void sendBack(int from, int to) {
    for (int node = from; node < to; node++) {
      send(node);
      inflow[node] = 0;
    }
  }

  private void balance(int from, int to) {
    for (int node = from; node < to; node++) {
      // The factor f solves out x f - in / f = excess.
      double out = outflow(node);
      double in = inflow[node] * inverse[node];
      double own = excess[node];
      double root = Math.abs(own) + Math.sqrt(own * own + 4 * out * in);
      move(node, own >= 0 ? root / (2 * out) : 2 * in / root);
      send(node);
    }
  }

  private double outflow(int node) {
    double sum = 0;
    for (int arc = first[node], end = first[node + 1]; arc < end; arc++) {
      sum += weight[arc] * inverse[head[arc]];
    }
    return sum * scale[node];
  }

  private void send(int node) {
    double own = scale[node];
    for (int arc = first[node], end = first[node + 1]; arc < end; arc++) {
      inflow[head[arc]] += weight[arc] * own;
    }
  }

  /** Applies as much of a factor as the limit allows, and nothing of one that is not a number. */
  private void move(int node, double factor) {
    double total = moved[node] * factor;
    if (total <= LIMIT && total * LIMIT >= 1) {
      multiply(node, factor);
      moved[node] = (float) total;
    } else if (!Double.isNaN(total)) {
      double allowed = total > LIMIT ? LIMIT : 1 / LIMIT;
      multiply(node, allowed / moved[node]);
      moved[node] = (float) allowed;
    }
  }
}
