package org.dotmark.transport.multiscale;

import static org.dotmark.transport.multiscale.MultiscaleLevel.GRAIN;

import org.dotmark.model.Plan;
import org.dotmark.transport.support.ThreadTeam;

/**
 * The arcs that carry flow, which form a forest. Every node but a root ships or receives exactly
 * its mass, so a tree's excess or deficit sits at its root. Each arc's flow is positive.
 */
final class FlowForest extends LinkedForest {
  private final MultiscaleLevel level;
  private final int pixels;

  /**
   * At a root, its excess, negative for a deficit. At any other node, the flow on the arc above.
   */
  final long[] amount;

  FlowForest(MultiscaleLevel level) {
    super(level.nodes);
    this.level = level;
    pixels = level.pixels;
    amount = level.mass.clone();
    for (int target = pixels; target < level.nodes; target++) {
      amount[target] = -amount[target];
    }
  }

  /** Returns the number of trees with excess, but stops counting at one more than asked for. */
  int excesses(int most) {
    int count = 0;
    for (int node = 0; node < amount.length && count <= most; node++) {
      if (isRoot(node) && amount[node] > 0) {
        count++;
      }
    }
    return count;
  }

  /** Makes a node the root of its tree, and hangs it on another node by an arc without flow. */
  void hang(int start, int onto) {
    int newParent = onto;
    long flow = 0;
    int node = start;
    for (int oldParent; (oldParent = parent(node)) != none; node = oldParent) {
      long oldFlow = amount[node];
      detach(node);
      attach(node, newParent);
      amount[node] = flow;
      flow = oldFlow;
      newParent = node;
    }
    attach(node, newParent);
    amount[node] = flow;
  }

  /** Takes the flow off the arc above a node, and off any arc further up that then runs dry. */
  private void cut(int child) {
    int node = parent(child);
    long excess = child < pixels ? -amount[child] : amount[child];
    detach(child);
    amount[child] = -excess;
    for (int above; (above = parent(node)) != none; node = above) {
      long flow = amount[node] + (node < pixels ? excess : -excess);
      if (flow > 0) {
        amount[node] = flow;
      } else {
        long passed = node < pixels ? -amount[node] : amount[node];
        detach(node);
        amount[node] = excess - passed;
        excess = passed;
      }
    }
    amount[node] += excess;
  }

  /** Cuts the arcs that are not tight. They are few, so the team looks for each range's first. */
  void cutSlackArcs(int[] potential) {
    int[] first = new int[ThreadTeam.ranges(level.nodes, GRAIN)];
    level.share(
        level.nodes, (from, to, member) -> first[from / GRAIN] = nextSlackArc(from, to, potential));
    for (int range = 0; range < first.length; range++) {
      int end = Math.min(level.nodes, (range + 1) * GRAIN);
      for (int node = first[range]; (node = nextSlackArc(node, end, potential)) < end; node++) {
        cut(node);
      }
    }
  }

  /** Returns the first node of a range whose arc to its parent is not tight, or the range's end. */
  private int nextSlackArc(int from, int to, int[] potential) {
    for (int node = from; node < to; node++) {
      int parent = parent(node);
      if (parent != none
          && potential[node] + potential[parent]
              != level.product(Math.min(node, parent), Math.max(node, parent) - level.pixels)) {
        return node;
      }
    }
    return to;
  }

  /** Returns the flow between the pixels, counted row by row. */
  Plan plan() {
    Plan plan = new Plan(level.nodesWithMass());
    for (int node = 0; node < level.nodes; node++) {
      int parent = parent(node);
      if (parent != none) {
        plan.add(
            level.pixel(Math.min(node, parent)),
            level.pixel(Math.max(node, parent) - level.pixels),
            amount[node]);
      }
    }
    return plan;
  }
}
