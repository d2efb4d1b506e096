package org.dotmark.transport.gridflow;

import java.util.Arrays;
import org.dotmark.model.Plan;
import org.dotmark.model.Problem;

/**
 * Turns the flow on a forest into a plan, in linear time. From the leaves up, each subtree hands
 * its parent a list of the pixels that still have to send, or of those that still have to receive.
 * Where the two kinds meet they are paired off, and the path between them runs with the flow. Each
 * move finishes a pixel, so fewer moves leave their pixel than there are pixels.
 */
final class Decomposition {
  private static final int NONE = -1;

  private final Plan plan;

  /** What each pixel still has to send, negative if it has to receive. */
  private final long[] open;

  /** Each list is a ring of pixels, which is known by its last. */
  private final int[] next;

  private Decomposition(int pixels) {
    plan = new Plan(2 * pixels);
    open = new long[pixels];
    next = new int[pixels];
  }

  /** Returns the plan for a forest without excess. */
  static Plan of(Problem problem, Lattice lattice, Forest forest) {
    Decomposition decomposition = new Decomposition(problem.pixels());
    int[] list = decomposition.keepSharedMass(problem, lattice);
    int[] tree = new int[lattice.size];
    for (int root = 0; root < lattice.size; root++) {
      if (forest.isRoot(root)) {
        for (int index = forest.list(root, tree, 0) - 1; index > 0; index--) {
          int parent = forest.parent(tree[index]);
          list[parent] = decomposition.combine(list[parent], list[tree[index]]);
        }
      }
    }
    return decomposition.plan;
  }

  /** Leaves in place what both images have, and returns each node's list of its own pixel. */
  private int[] keepSharedMass(Problem problem, Lattice lattice) {
    int[] list = new int[lattice.size];
    Arrays.fill(list, NONE);
    for (int row = 0, pixel = 0; row < lattice.height; row++) {
      for (int column = 0; column < lattice.width; column++, pixel++) {
        long supply = problem.source().mass(pixel);
        long demand = problem.target().mass(pixel);
        if (supply > 0 && demand > 0) {
          plan.add(pixel, pixel, Math.min(supply, demand));
        }
        if (supply != demand) {
          open[pixel] = supply - demand;
          next[pixel] = pixel;
          list[lattice.nodeOfPixel(column, row)] = pixel;
        }
      }
    }
    return list;
  }

  private int combine(int one, int other) {
    if (one == NONE || other == NONE) {
      return Math.max(one, other);
    }
    if ((open[one] > 0) == (open[other] > 0)) {
      int head = next[one];
      next[one] = next[other];
      next[other] = head;
      return other;
    }
    return open[one] > 0 ? pairOff(one, other) : pairOff(other, one);
  }

  /** Returns what is left of the longer list. */
  private int pairOff(int sources, int targets) {
    while (true) {
      int source = next[sources];
      int target = next[targets];
      long mass = Math.min(open[source], -open[target]);
      plan.add(source, target, mass);
      open[source] -= mass;
      open[target] += mass;
      if (open[source] == 0) {
        next[sources] = next[source];
      }
      if (open[target] == 0) {
        next[targets] = next[target];
      }
      if (open[sources] == 0) {
        return open[targets] == 0 ? NONE : targets;
      }
      if (open[targets] == 0) {
        return sources;
      }
    }
  }
}
