package org.dotmark.transport.multiscale;

import org.dotmark.transport.support.ThreadTeam;

/**
 * Divides the trees of the flow into connected patches, which form trees of their own. The arcs
 * inside a patch carry flow, so its nodes reach each other, and can share one label and one shift
 * of their potentials.
 *
 * <p>When an arc inside a patch runs dry, the patch ends and two new ones take its nodes. Its
 * number is not used again, so a list that names it is seen to be out of date.
 */
final class ForestPatches {
  /** The patch of the nodes without mass. It counts as ended. */
  static final int NO_PATCH = 0;

  private static final int SOURCES_PER_TILE = 16_384;

  /** There is room for one patch for so many nodes. At most half of it is used at first. */
  private static final int NODES_PER_NUMBER = 2;

  private final MultiscaleLevel level;
  private final FlowForest forest;

  final LinkedForest trees;

  /** The patch of each node. */
  final int[] of;

  /** The nodes of a patch run from its start to its end here, the sources first. */
  final int[] members;

  final int[] start;
  final int[] end;

  /** The node of each patch that is nearest to the root. */
  private final int[] top;

  /** How far the potentials of each patch's sources have risen, and those of its targets fallen. */
  final int[] shift;

  private final int[] lower = new int[TilePatches.MOST_NODES];
  private int count;

  ForestPatches(MultiscaleLevel level, FlowForest forest) {
    this.level = level;
    this.forest = forest;
    trees = new LinkedForest(level.nodes / NODES_PER_NUMBER + 1);
    of = new int[level.nodes];
    members = new int[level.nodes];
    start = new int[trees.none];
    end = new int[trees.none];
    top = new int[trees.none];
    shift = new int[trees.none];
  }

  /** Divides the forest anew, or returns false if that would give too many patches. */
  boolean form() {
    TilePatches[] tiles = new TilePatches[ThreadTeam.ranges(level.pixels, SOURCES_PER_TILE)];
    level.team.runRanges(
        level.pixels,
        SOURCES_PER_TILE,
        (from, to, member) ->
            tiles[from / SOURCES_PER_TILE] = new TilePatches(level, forest, from, to));
    int[] firstPatch = new int[tiles.length + 1];
    int[] firstPlace = new int[tiles.length + 1];
    firstPatch[0] = NO_PATCH + 1;
    for (int tile = 0; tile < tiles.length; tile++) {
      firstPatch[tile + 1] = firstPatch[tile] + tiles[tile].patches();
      firstPlace[tile + 1] = firstPlace[tile] + tiles[tile].nodes();
    }
    if (firstPatch[tiles.length] > trees.none / 2) {
      return false;
    }
    trees.isolate(count);
    count = firstPatch[tiles.length];
    level.team.run(
        tiles.length,
        (tile, member) -> tiles[tile].writeTo(this, firstPatch[tile], firstPlace[tile]));
    for (int patch = NO_PATCH + 1; patch < count; patch++) {
      link(patch);
    }
    return true;
  }

  void enter(int patch, int topNode, int from, int to) {
    top[patch] = topNode;
    start[patch] = from;
    end[patch] = to;
    shift[patch] = 0;
  }

  /** Returns how many numbers are used, by ended patches too. */
  int count() {
    return count;
  }

  boolean hasEnded(int patch) {
    return start[patch] == end[patch];
  }

  boolean isRoot(int patch) {
    return trees.isRoot(patch) && !hasEnded(patch);
  }

  int top(int patch) {
    return top[patch];
  }

  /** Does for the patches what {@link FlowForest#hang} is about to do for the nodes. */
  void hang(int source, int target) {
    int onto = of[target];
    for (int node = source; node != forest.none; ) {
      int patch = of[node];
      int next = forest.parent(top[patch]);
      if (next != forest.none) {
        trees.detach(patch);
      }
      trees.attach(patch, onto);
      top[patch] = node;
      onto = patch;
      node = next;
    }
  }

  boolean canSplit() {
    return count + 2 <= trees.none;
  }

  /** Splits the patch of a node that has just become a root. The halves get the next numbers. */
  void split(int node) {
    int whole = of[node];
    int upperHalf = count++;
    int lowerHalf = count++;
    markBelow(node, whole, lowerHalf);
    int kept = start[whole];
    int moved = 0;
    for (int at = kept; at < end[whole]; at++) {
      int member = members[at];
      if (of[member] == lowerHalf) {
        lower[moved++] = member;
      } else {
        of[member] = upperHalf;
        members[kept++] = member;
      }
    }
    System.arraycopy(lower, 0, members, kept, moved);
    enter(upperHalf, top[whole], start[whole], kept);
    enter(lowerHalf, node, kept, end[whole]);
    shift[upperHalf] = shift[whole];
    shift[lowerHalf] = shift[whole];
    end[whole] = start[whole];
    if (!trees.isRoot(whole)) {
      trees.detach(whole);
    }
    link(upperHalf);
    for (int child; (child = trees.firstChild(whole)) != trees.none; link(child)) {
      trees.detach(child);
    }
  }

  /** Adds the patches' shifts to those of their nodes. */
  void addShiftsTo(int[] nodeShift) {
    level.share(
        level.pixels,
        (from, to, member) -> {
          for (int source = from, target = level.pixels + from; source < to; source++, target++) {
            nodeShift[source] += shift[of[source]];
            nodeShift[target] -= shift[of[target]];
          }
        });
  }

  private void markBelow(int node, int whole, int half) {
    lower[0] = node;
    of[node] = half;
    for (int at = 0, marked = 1; at < marked; at++) {
      int child = forest.firstChild(lower[at]);
      for (; child != forest.none; child = forest.nextSibling(child)) {
        if (of[child] == whole) {
          of[child] = half;
          lower[marked++] = child;
        }
      }
    }
  }

  private void link(int patch) {
    int parent = forest.parent(top[patch]);
    if (parent != forest.none) {
      trees.attach(patch, of[parent]);
    }
  }
}
