package org.dotmark.transport.euclidean;

import java.util.Arrays;
import org.dotmark.model.Plan;

/**
 * A feasible plan as a spanning tree, with heights that fall along each of its arcs by that arc's
 * cost. An arc's slack is its cost less that fall.
 *
 * <p>The root is an extra target without mass, on which the parts of the first plan hang. The tree
 * is strongly feasible (Cunningham, Mathematical Programming 11, 1976): an arc without flow points
 * towards the root. Pivots keep it so, and therefore never repeat a tree.
 */
final class Basis {
  private static final int NONE = -1;

  private final int sources;
  private final int root;
  private final int[] parent;

  /** By node: the number of nodes in its subtree. */
  private final int[] size;

  /** By node: the flow between it and its parent. */
  private final long[] flow;

  /** By node: the stop of the tour that leads from its parent into its subtree. */
  private final int[] entry;

  private final EulerTour tour;

  /** The two halves of the current cycle, each from the entering arc up to below the apex. */
  private final int[] sourcePath;

  private final int[] targetPath;

  /** Takes a plan between nodes that has no cycle, and heights at which to hang its parts. */
  Basis(Level level, Plan plan, long[] estimate) {
    sources = level.sources;
    root = level.nodes;
    parent = new int[root + 1];
    size = new int[root + 1];
    flow = new long[root + 1];
    entry = new int[root + 1];
    sourcePath = new int[root + 1];
    targetPath = new int[root + 1];
    tour = plant(level, plan, estimate);
  }

  long height(int node) {
    return tour.height(node);
  }

  /** Returns the heights of all nodes, which hold until the next pivot. Do not change them. */
  long[] heights() {
    return tour.heights();
  }

  /** Brings an arc with a negative slack into the tree. */
  void pivot(int source, int target, long slack) {
    int sourceSteps = 0;
    int targetSteps = 0;
    for (int a = source, b = target; a != b; ) {
      if (size[a] < size[b]) {
        sourcePath[sourceSteps++] = a;
        a = parent[a];
      } else {
        targetPath[targetSteps++] = b;
        b = parent[b];
      }
    }
    // Every other arc of either path loses flow. Of those that run dry, the last one leaves, as the
    // cycle goes from the apex down to the source and from the target up again.
    long moved = Long.MAX_VALUE;
    int sourceStep = NONE;
    int targetStep = NONE;
    for (int step = 0; step < sourceSteps; step += 2) {
      if (flow[sourcePath[step]] < moved) {
        moved = flow[sourcePath[step]];
        sourceStep = step;
      }
    }
    for (int step = 0; step < targetSteps; step += 2) {
      if (flow[targetPath[step]] <= moved) {
        moved = flow[targetPath[step]];
        targetStep = step;
      }
    }
    if (targetStep == NONE) {
      int count = rehang(sourcePath, sourceSteps, sourceStep, target, moved, slack);
      send(targetPath, 0, targetSteps, moved, count);
    } else {
      int count = rehang(targetPath, targetSteps, targetStep, source, moved, -slack);
      send(sourcePath, 0, sourceSteps, moved, count);
    }
  }

  /** Returns the moves between nodes. */
  Plan plan() {
    Plan plan = new Plan(root);
    for (int node = 0; node < root; node++) {
      if (flow[node] > 0) {
        plan.add(Math.min(node, parent[node]), Math.max(node, parent[node]), flow[node]);
      }
    }
    return plan;
  }

  /** Sends mass along part of a path, whose subtrees gain some nodes. */
  private void send(int[] path, int first, int steps, long moved, int gained) {
    long change = first % 2 == 0 ? -moved : moved;
    for (int step = first; step < steps; step++, change = -change) {
      flow[path[step]] += change;
      size[path[step]] += gained;
    }
  }

  /**
   * Cuts off the subtree at one step of a path, and hangs it by the path's first node on another.
   * Returns its size.
   */
  private int rehang(int[] path, int steps, int leaving, int outer, long moved, long lift) {
    int count = size[path[leaving]];
    int cut = entry[path[leaving]];
    send(path, leaving + 1, steps, moved, -count);
    long change = moved;
    for (int step = leaving; step > 0; step--, change = -change) {
      int node = path[step];
      int below = path[step - 1];
      parent[node] = below;
      flow[node] = flow[below] + change;
      size[node] = count - size[below];
      entry[node] = tour.otherSide(entry[below]);
    }
    int inner = path[0];
    parent[inner] = outer;
    flow[inner] = moved;
    size[inner] = count;
    entry[inner] = cut;
    tour.move(cut, inner, outer, lift, 2 * count <= root);
    return count;
  }

  /** Walks each part of the plan depth first, from one of its sources. */
  private EulerTour plant(Level level, Plan plan, long[] estimate) {
    // A move has two ends, 2 x move at its source and the next at its target, listed by node.
    int[] firstEnd = new int[root];
    Arrays.fill(firstEnd, NONE);
    int[] nextEnd = new int[2 * plan.size()];
    for (int end = 0; end < nextEnd.length; end++) {
      nextEnd[end] = firstEnd[nodeAt(plan, end)];
      firstEnd[nodeAt(plan, end)] = end;
    }
    long[] heights = new long[root + 1];
    int[] stops = new int[3 * root + 1];
    int walked = 0;
    stops[walked++] = root;
    size[root] = 1;
    for (int top = 0; top < sources; top++) {
      if (size[top] > 0) {
        continue;
      }
      parent[top] = root;
      heights[top] = estimate[top];
      for (int node = top; node != root; ) {
        if (size[node] == 0) {
          size[node] = 1;
          entry[node] = EulerTour.side(root + 1, node, 0);
          stops[walked++] = entry[node];
          stops[walked++] = node;
        }
        int end = firstEnd[node];
        if (end == NONE) {
          stops[walked++] = EulerTour.side(root + 1, node, 1);
          size[parent[node]] += size[node];
          node = parent[node];
          continue;
        }
        firstEnd[node] = nextEnd[end];
        int child = nodeAt(plan, end ^ 1);
        if (child != parent[node]) {
          long cost = level.cost(node, child);
          parent[child] = node;
          flow[child] = plan.mass(end / 2);
          heights[child] = heights[node] + (child < sources ? cost : -cost);
          node = child;
        }
      }
    }
    return new EulerTour(stops, heights);
  }

  private static int nodeAt(Plan plan, int end) {
    return end % 2 == 0 ? plan.source(end / 2) : plan.target(end / 2);
  }
}
