package org.dotmark.transport.multiscale;

import java.util.Arrays;

/**
 * Cuts the part of the forest that lies in one tile of sources into patches. A target belongs to
 * the tile of its parent, or as a root to that of its first child, so tiles share no node.
 *
 * <p>Going up from the leaves, a piece joins its parent unless it is large already or hangs on a
 * thin arc. Thin arcs are the ones that run dry, and between patches that costs nothing.
 */
final class TilePatches {
  /** A patch has at most so many nodes. */
  static final int MOST_NODES = 16_384;

  /** Beyond this size a patch takes only leaves, which would otherwise each be a patch. */
  private static final int USUAL_NODES = 128;

  /** An arc is thin if the piece that hangs on it has this many times its flow in mass. */
  private static final float THIN = 400;

  private static final int NONE = -1;

  private final MultiscaleLevel level;
  private final FlowForest forest;
  private final int from;
  private final int to;

  /** The tile's nodes, each after its parent. */
  private int[] order;

  /** By place in the order: the parent's place, and in the end that of the patch's top. */
  private int[] above;

  private int nodes;

  /** The size of the piece below each place. */
  private final short[] size;

  private int patches;
  private int[] patchOfTop = new int[0];
  private int nextPatch;
  private int nextPlace;

  TilePatches(MultiscaleLevel level, FlowForest forest, int from, int to) {
    this.level = level;
    this.forest = forest;
    this.from = from;
    this.to = to;
    order = new int[3 * (to - from)];
    above = new int[order.length];
    for (int source = from; source < to; source++) {
      listFrom(source);
      int target = level.pixels + source;
      if (forest.isRoot(target) && forest.firstChild(target) == forest.none) {
        listTree(target);
      }
    }
    size = new short[nodes];
    cut();
  }

  int nodes() {
    return nodes;
  }

  int patches() {
    return patches;
  }

  /**
   * Enters the patches, from a first number and a first place among all members on. Patches and
   * their sources come in the order of the sources, so that their arcs are later read in a stream.
   */
  void writeTo(ForestPatches all, int firstPatch, int firstPlace) {
    int[] topOfSource = new int[to - from];
    Arrays.fill(topOfSource, NONE);
    for (int at = 0; at < nodes; at++) {
      above[at] = above[at] == NONE ? at : above[above[at]];
      if (order[at] < level.pixels) {
        topOfSource[order[at] - from] = above[at];
      }
    }
    patchOfTop = new int[nodes];
    nextPatch = firstPatch;
    nextPlace = firstPlace;
    for (int source = from; source < to; source++) {
      if (topOfSource[source - from] != NONE) {
        join(all, source, topOfSource[source - from]);
      }
    }
    for (int at = 0; at < nodes; at++) {
      if (order[at] >= level.pixels) {
        join(all, order[at], above[at]);
      }
    }
  }

  private void join(ForestPatches all, int node, int top) {
    if (patchOfTop[top] == ForestPatches.NO_PATCH) {
      all.enter(nextPatch, order[top], nextPlace, nextPlace);
      nextPlace += size[top];
      patchOfTop[top] = nextPatch++;
    }
    int patch = patchOfTop[top];
    all.of[node] = patch;
    all.members[all.end[patch]++] = node;
  }

  /** Lists the piece of a tree that enters the tile at a source or at its parent, if one does. */
  private void listFrom(int source) {
    int target = forest.parent(source);
    if (target == forest.none) {
      listTree(source);
    } else if (!forest.isRoot(target)) {
      if (!isInside(forest.parent(target))) {
        listTree(source);
      }
    } else if (forest.firstChild(target) == source) {
      listTree(target);
    } else if (!isInside(forest.firstChild(target))) {
      listTree(source);
    }
  }

  private boolean isInside(int source) {
    return source >= from && source < to;
  }

  private void listTree(int top) {
    if (level.mass[top] == 0) {
      return;
    }
    int at = nodes;
    for (add(top, NONE); at < nodes; at++) {
      int child = forest.firstChild(order[at]);
      for (; child != forest.none; child = forest.nextSibling(child)) {
        if (order[at] < level.pixels || isInside(child)) {
          add(child, at);
        }
      }
    }
  }

  private void add(int node, int parentPlace) {
    if (nodes == order.length) {
      order = Arrays.copyOf(order, 2 * nodes);
      above = Arrays.copyOf(above, 2 * nodes);
    }
    order[nodes] = node;
    above[nodes++] = parentPlace;
  }

  private void cut() {
    float[] mass = new float[nodes];
    Arrays.fill(size, (short) 1);
    for (int at = nodes - 1; at >= 0; at--) {
      int parent = above[at];
      float hanging = mass[at] + (float) level.mass[order[at]];
      if (parent == NONE
          || size[at] + size[parent] > (size[at] == 1 ? MOST_NODES : USUAL_NODES)
          || THIN * (float) forest.amount[order[at]] < hanging) {
        above[at] = NONE;
        patches++;
      } else {
        size[parent] += size[at];
        mass[parent] += hanging;
      }
    }
  }
}
