package org.example.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * Minimum-cost flow without capacities, by cost scaling (Goldberg and Tarjan, 1990). Each round
 * pushes all supply downhill, and lowers the potential of a node that is stuck. No usable arc ever
 * has a reduced cost below -slack. Costs are multiplied by more than the number of nodes, so at a
 * slack of 1 no cycle can save anything, and the flow is optimal.
 */
final class Network {
  /** Mass that passes through a node. */
  interface Transit {
    void accept(int from, int to, long mass);
  }

  private static final class Arc {
    final int from;
    final int to;
    final long cost;
    long flow;

    Arc(int from, int to, long cost) {
      this.from = from;
      this.to = to;
      this.cost = cost;
    }
  }

  /** The arcs into and out of each node. */
  private final List<List<Arc>> arcs = new ArrayList<>();

  private final Queue<Integer> active = new ArrayDeque<>();
  private final long[] supply;
  private final long[] excess;
  private final long[] potential;
  private long slack = 1;
  private long relabels;

  Network(int nodes) {
    supply = new long[nodes];
    excess = new long[nodes];
    potential = new long[nodes];
    for (int node = 0; node < nodes; node++) {
      arcs.add(new ArrayList<>());
    }
  }

  /** Sets what a node sends, or if it is negative, what it needs. */
  void supply(int node, long mass) {
    supply[node] = mass;
  }

  /** Adds an arc, which must lead to a node with a higher number. */
  void connect(int from, int to, long cost) {
    Arc arc = new Arc(from, to, cost * (supply.length + 1));
    arcs.get(from).add(arc);
    arcs.get(to).add(arc);
    slack = Math.max(slack, arc.cost);
  }

  /** Finds the flow, and returns how often a potential was lowered. */
  long minimiseCost() {
    do {
      slack = Math.max(1, slack / 4);
      for (int node = 0; node < supply.length; node++) {
        // A round starts with no flow, and no arc of negative reduced cost.
        for (Arc arc : arcs.get(node)) {
          arc.flow = 0;
          potential[arc.to] = Math.min(potential[arc.to], potential[arc.from] + arc.cost);
        }
        excess[node] = 0;
        receive(node, supply[node]);
      }
      while (!active.isEmpty()) {
        discharge(active.remove());
      }
    } while (slack > 1);
    return relabels;
  }

  /** Pushes a node's excess forward along any arc, or back along one that has flow. */
  private void discharge(int node) {
    while (true) {
      long least = Long.MAX_VALUE;
      for (Arc arc : arcs.get(node)) {
        boolean forward = arc.from == node;
        if (forward || arc.flow > 0) {
          long reduced = (arc.cost + potential[arc.from] - potential[arc.to]) * (forward ? 1 : -1);
          if (reduced >= 0) {
            least = Math.min(least, reduced);
            continue;
          }
          long mass = forward ? excess[node] : Math.min(excess[node], arc.flow);
          arc.flow += forward ? mass : -mass;
          excess[node] -= mass;
          receive(forward ? arc.to : arc.from, mass);
          if (excess[node] == 0) {
            return;
          }
        }
      }
      potential[node] -= least + slack;
      relabels++;
    }
  }

  private void receive(int node, long mass) {
    if (excess[node] <= 0 && excess[node] + mass > 0) {
      active.add(node);
    }
    excess[node] += mass;
  }

  /** Pairs the flow into a node with the flow out of it, and uses both up. */
  void forEachTransit(int node, Transit transit) {
    for (Arc in : arcs.get(node)) {
      for (Arc out : arcs.get(node)) {
        long mass = Math.min(in.flow, out.flow);
        if (in.to == node && out.from == node && mass > 0) {
          in.flow -= mass;
          out.flow -= mass;
          transit.accept(in.from, out.to, mass);
        }
      }
    }
  }
}
