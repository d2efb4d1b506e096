package org.dotmark.transport.multiscale;

import static org.dotmark.transport.multiscale.ForestPatches.NO_PATCH;

import java.util.Arrays;

/**
 * The candidate arcs between patches. Of all those from one patch to another, only one of the least
 * slack is kept. Both patches shift as a whole, so it stays the least until one of them ends.
 *
 * <p>A patch's list starts with the place where its tight arcs end. Two entries follow for each
 * arc: the other patch, and the listed slack above the source's place in its own patch.
 */
final class PatchArcs {
  static final int FIRST = 1;
  static final int ENTRIES = 2;

  private static final int PLACE_BITS = 16;
  private static final int PATCHES_PER_TASK = 256;

  /** The list of a new patch. Its one arc leads to an ended patch, so it is made before use. */
  private static final int[] UNLISTED = {FIRST + ENTRIES, NO_PATCH, 0};

  private final MultiscaleLevel level;
  private final ForestPatches patches;
  private final LowSlackArcs candidates;
  private final int[][] lists;

  /** By member of the team, then by patch: how far the best arc to it is below the largest int. */
  private final int[][] best;

  /** By member: the patches that the one at hand has an arc to. */
  private final int[][] seen;

  PatchArcs(ForestPatches patches, LowSlackArcs candidates) {
    this.patches = patches;
    this.candidates = candidates;
    level = candidates.level;
    lists = new int[patches.trees.none][];
    best = new int[level.team.size()][0];
    seen = new int[level.team.size()][0];
  }

  int[] from(int patch) {
    return lists[patch];
  }

  /** Returns the end of the tight arcs in a list. */
  static int tightEnd(int[] list) {
    return list[0];
  }

  /** Returns the slack of an arc of a patch. */
  int slack(int patch, int[] list, int at) {
    return (list[at + 1] >> PLACE_BITS) + patches.shift[patch] - patches.shift[list[at]];
  }

  int source(int patch, int at) {
    return patches.members[patches.start[patch] + (lists[patch][at + 1] & ((1 << PLACE_BITS) - 1))];
  }

  int target(int patch, int at) {
    int[] list = lists[patch];
    int[] target = candidates.targets();
    int arc = candidates.first[source(patch, at)];
    while (candidates.slacks()[arc] != list[at + 1] >> PLACE_BITS
        || patches.of[target[arc]] != list[at]) {
      arc++;
    }
    return target[arc];
  }

  int candidatesOf(int source) {
    return candidates.first[source + 1] - candidates.first[source];
  }

  /** Notes that the patches from this number on are new. */
  void forgetFrom(int patch) {
    Arrays.fill(lists, patch, patches.count(), UNLISTED);
  }

  /** Lists the arcs of each patch anew that has one to an ended patch. */
  void renew() {
    level.team.runRanges(
        patches.count(),
        PATCHES_PER_TASK,
        (from, to, member) -> {
          for (int patch = from; patch < to; patch++) {
            if (!patches.hasEnded(patch) && isOutOfDate(lists[patch])) {
              list(patch, member);
            }
          }
        });
  }

  /** Finds the tight arcs of all patches, after they have shifted. */
  void findTight() {
    level.team.runRanges(
        patches.count(),
        PATCHES_PER_TASK,
        (from, to, member) -> {
          for (int patch = from; patch < to; patch++) {
            if (!patches.hasEnded(patch)) {
              putTightFirst(patch);
            }
          }
        });
  }

  /** Lists the arcs of one patch anew, and returns how many candidates that took. */
  int list(int patch, int member) {
    if (best[member].length < patches.count()) {
      best[member] = new int[2 * patches.count()];
      seen[member] = new int[2 * patches.count()];
    }
    int[] bestTo = best[member];
    int[] others = seen[member];
    int[] of = patches.of;
    int[] target = candidates.targets();
    short[] slack = candidates.slacks();
    int count = 0;
    int scanned = 0;
    int start = patches.start[patch];
    bestTo[patch] = Integer.MAX_VALUE;
    for (int at = start; at < patches.end[patch] && patches.members[at] < level.pixels; at++) {
      int arc = candidates.first[patches.members[at]];
      int end = candidates.first[patches.members[at] + 1];
      for (scanned += end - arc; arc < end; arc++) {
        int other = of[target[arc]];
        int before = bestTo[other];
        others[count] = other;
        count += (before - 1) >>> 31;
        // The larger of the two, without a branch that would often be mispredicted.
        int gain = before - (Integer.MAX_VALUE - (slack[arc] << PLACE_BITS | (at - start)));
        bestTo[other] = before - (gain & (gain >> 31));
      }
    }
    bestTo[patch] = 0;
    int[] list = new int[FIRST + ENTRIES * count];
    for (int index = 0, at = FIRST; index < count; index++, at += ENTRIES) {
      list[at] = others[index];
      list[at + 1] = Integer.MAX_VALUE - bestTo[others[index]];
      bestTo[others[index]] = 0;
    }
    lists[patch] = list;
    putTightFirst(patch);
    return scanned;
  }

  private boolean isOutOfDate(int[] list) {
    for (int at = FIRST; at < list.length; at += ENTRIES) {
      if (patches.hasEnded(list[at])) {
        return true;
      }
    }
    return false;
  }

  private void putTightFirst(int patch) {
    int[] list = lists[patch];
    int end = FIRST;
    for (int at = FIRST; at < list.length; at += ENTRIES) {
      int other = list[at];
      int arc = list[at + 1];
      int ifTight = (slack(patch, list, at) - 1) >> 31;
      // An arc that is not tight changes places with the first such, which does no harm.
      list[at] = list[end];
      list[at + 1] = list[end + 1];
      list[end] = other;
      list[end + 1] = arc;
      end += ENTRIES & ifTight;
    }
    list[0] = end;
  }
}
