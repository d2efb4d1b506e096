package org.dotmark.transport.multiscale;

import static org.dotmark.transport.multiscale.PatchArcs.ENTRIES;
import static org.dotmark.transport.multiscale.PatchArcs.FIRST;

/** The labels of a {@link PatchFlow}. */
final class PatchLabels extends PseudoflowLabels {
  private final FlowForest forest;
  private final ForestPatches patches;
  private final PatchArcs arcs;

  PatchLabels(FlowForest forest, ForestPatches patches, PatchArcs arcs) {
    super(patches.trees);
    this.forest = forest;
    this.patches = patches;
    this.arcs = arcs;
  }

  /** Passes a patch's label on to its halves, which have this number and the next. */
  void split(int whole, int half) {
    of[half] = of[whole];
    of[half + 1] = of[whole];
    count[of[whole]]++;
    of[whole] = ENDED;
  }

  /** Measures the labels, by the tight arcs between patches. */
  void measure() {
    arcs.renew();
    int parts = patches.count();
    int[] first = new int[parts + 2];
    for (int patch = 0; patch < parts; patch++) {
      int[] list = arcs.from(patch);
      for (int at = FIRST, end = tightEnd(patch); at < end; at += ENTRIES) {
        first[list[at] + 2]++;
      }
    }
    for (int at = 2; at < first.length; at++) {
      first[at] += first[at - 1];
    }
    int[] tail = new int[first[parts + 1]];
    for (int patch = 0; patch < parts; patch++) {
      int[] list = arcs.from(patch);
      for (int at = FIRST, end = tightEnd(patch); at < end; at += ENTRIES) {
        tail[first[list[at] + 1]++] = patch;
      }
    }
    measure(
        parts,
        patch -> patches.isRoot(patch) && forest.amount[patches.top(patch)] < 0,
        0,
        first,
        tail);
  }

  /** Leaves out the arcs of patches that can reach no deficit. */
  private int tightEnd(int patch) {
    return of[patch] == ENDED || of[patch] == STUCK ? FIRST : PatchArcs.tightEnd(arcs.from(patch));
  }
}
