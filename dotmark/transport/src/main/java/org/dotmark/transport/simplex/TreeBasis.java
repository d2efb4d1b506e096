package org.dotmark.transport.simplex;

import java.util.function.IntConsumer;
import org.dotmark.model.Plan;

/**
 * A feasible plan as a spanning tree, with heights that fall along each of its arcs by that arc's
 * cost. An arc's slack is its cost less that fall.
 *
 * <p>The root is an extra target without mass, on which the parts of the first plan hang. The tree
 * is strongly feasible (Cunningham, Mathematical Programming 11, 1976): an arc without flow points
 * towards the root. Pivots keep it so, and therefore never repeat a tree.
 */
public final class TreeBasis {
  private static final int NONE = -1;

  /** Every so many steps of a cycle, a source is reported. It is even, as sources alternate. */
  private static final int REPORTED_STEPS = 4;

  // A node's links lie side by side, so that a step along a cycle touches one cache line.
  private static final int PARENT = 0;

  /** The stop of the tour that leads from the parent into the node's subtree. */
  private static final int ENTRY = 1;

  /** The clock when a search for an apex last passed. */
  private static final int SEEN = 2;

  private static final int LINKS = 4;

  private final int sources;
  private final int root;
  private final int[] links;

  /** By node: the flow between it and its parent. */
  private final long[] flow;

  private EulerTour tour;

  /** The two halves of the last cycle, each from the entering arc up to below the apex. */
  private final int[] sourcePath;

  private final int[] targetPath;
  private int sourceSteps;
  private int targetSteps;
  private int clock = 1;

  /** Takes a plan between nodes that has no cycle, and heights at which to hang its parts. */
  public TreeBasis(BipartiteNetwork network, Plan plan, long[] estimate) {
    this(RootedTree.of(network, plan, estimate));
  }

  TreeBasis(RootedTree tree) {
    sources = tree.sources;
    root = tree.root;
    links = new int[LINKS * (root + 1)];
    flow = new long[root + 1];
    sourcePath = new int[root + 1];
    targetPath = new int[root + 1];
    tour = plant(tree);
  }

  public long height(int node) {
    return tour.height(node);
  }

  /** Returns the heights of all nodes, which hold until the next pivot. Do not change them. */
  public long[] heights() {
    return tour.heights();
  }

  /** Brings an arc with a negative slack into the tree. */
  public void pivot(int source, int target, long slack) {
    findCycle(source, target);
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
      send(targetPath, 0, targetSteps, moved);
      send(sourcePath, sourceStep + 1, sourceSteps, moved);
      rehang(sourcePath, sourceStep, target, moved, slack);
    } else {
      send(sourcePath, 0, sourceSteps, moved);
      send(targetPath, targetStep + 1, targetSteps, moved);
      rehang(targetPath, targetStep, source, moved, -slack);
    }
  }

  /**
   * Takes in a move between two nodes that the tree's moves join already. Mass goes around that
   * cycle in the direction that costs no more, until an arc runs dry.
   */
  public void absorb(int source, int target, long mass, long slack) {
    if (slack < 0) {
      pivot(source, target, slack);
      flow[parent(source) == target ? source : target] += mass;
      return;
    }
    findCycle(source, target);
    // As in a pivot, but the cycle goes from the apex down to the target and up from the source.
    long moved = Long.MAX_VALUE;
    int sourceStep = NONE;
    int targetStep = NONE;
    for (int step = 1; step < targetSteps; step += 2) {
      if (flow[targetPath[step]] < moved) {
        moved = flow[targetPath[step]];
        targetStep = step;
      }
    }
    if (mass <= moved) {
      moved = mass;
      targetStep = NONE;
    }
    for (int step = 1; step < sourceSteps; step += 2) {
      if (flow[sourcePath[step]] <= moved) {
        moved = flow[sourcePath[step]];
        sourceStep = step;
      }
    }
    send(sourcePath, 0, sourceSteps, -moved);
    send(targetPath, 0, targetSteps, -moved);
    if (sourceStep != NONE) {
      rehang(sourcePath, sourceStep, target, 0, slack);
      flow[source] = mass - moved;
    } else if (targetStep != NONE) {
      rehang(targetPath, targetStep, source, 0, -slack);
      flow[target] = mass - moved;
    }
  }

  /** Reports where the last pivot has most likely made other arcs negative. */
  public void forSomeSourcesOfLastCycle(IntConsumer action) {
    for (int step = 0; step < sourceSteps; step += REPORTED_STEPS) {
      action.accept(sourcePath[step]);
    }
    for (int step = 1; step < targetSteps; step += REPORTED_STEPS) {
      action.accept(targetPath[step]);
    }
  }

  /** Returns the number of nodes, without the root. */
  int nodes() {
    return root;
  }

  /** Returns the moves between nodes. */
  public Plan plan() {
    Plan plan = new Plan(root);
    for (int node = 0; node < root; node++) {
      if (flow[node] > 0) {
        plan.add(Math.min(node, parent(node)), Math.max(node, parent(node)), flow[node]);
      }
    }
    return plan;
  }

  /** Returns a copy in plain arrays. */
  RootedTree tree() {
    RootedTree tree = new RootedTree(sources, root);
    for (int node = 0; node <= root; node++) {
      tree.parent[node] = parent(node);
      tree.flow[node] = flow[node];
      tree.height[node] = tour.height(node);
    }
    return tree;
  }

  /** Becomes another tree of the same nodes. */
  void replant(RootedTree tree) {
    tour = plant(tree);
  }

  private EulerTour plant(RootedTree tree) {
    for (int node = 0; node <= root; node++) {
      hang(node, tree.parent[node], EulerTour.side(root + 1, node, 0), tree.flow[node]);
    }
    return new EulerTour(tree.walk(), tree.height.clone());
  }

  private int parent(int node) {
    return links[LINKS * node + PARENT];
  }

  /**
   * Climbs from both ends in step, until one meets the other's trail. That overshoots, but the two
   * climbs wait for memory at the same time.
   */
  private void findCycle(int source, int target) {
    if (clock > Integer.MAX_VALUE - root - 1) {
      for (int node = 0; node <= root; node++) {
        links[LINKS * node + SEEN] = 0;
      }
      clock = 1;
    }
    int start = clock;
    for (int step = 0, a = source, b = target; ; step++) {
      if (a != NONE) {
        if (links[LINKS * a + SEEN] >= start) {
          close(step, links[LINKS * a + SEEN] - start);
          return;
        }
        links[LINKS * a + SEEN] = start + step;
        sourcePath[step] = a;
        a = parent(a);
      }
      if (b != NONE) {
        if (links[LINKS * b + SEEN] >= start) {
          close(links[LINKS * b + SEEN] - start, step);
          return;
        }
        links[LINKS * b + SEEN] = start + step;
        targetPath[step] = b;
        b = parent(b);
      }
    }
  }

  private void close(int fromSource, int fromTarget) {
    sourceSteps = fromSource;
    targetSteps = fromTarget;
    clock += Math.max(fromSource, fromTarget) + 1;
  }

  private void send(int[] path, int first, int steps, long moved) {
    long change = first % 2 == 0 ? -moved : moved;
    for (int step = first; step < steps; step++, change = -change) {
      flow[path[step]] += change;
    }
  }

  /** Cuts off the subtree at one step of a path, and hangs it by the path's start on a node. */
  private void rehang(int[] path, int leaving, int outer, long moved, long lift) {
    int cut = links[LINKS * path[leaving] + ENTRY];
    long change = moved;
    for (int step = leaving; step > 0; step--, change = -change) {
      int below = path[step - 1];
      hang(path[step], below, tour.otherSide(links[LINKS * below + ENTRY]), flow[below] + change);
    }
    hang(path[0], outer, cut, moved);
    tour.move(cut, path[0], outer, lift);
  }

  private void hang(int node, int parent, int entry, long mass) {
    links[LINKS * node + PARENT] = parent;
    links[LINKS * node + ENTRY] = entry;
    flow[node] = mass;
  }
}
