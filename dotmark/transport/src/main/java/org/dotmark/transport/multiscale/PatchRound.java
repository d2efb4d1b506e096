package org.dotmark.transport.multiscale;

import static org.dotmark.transport.multiscale.ForestPatches.NO_PATCH;
import static org.dotmark.transport.multiscale.PatchArcs.ENTRIES;
import static org.dotmark.transport.multiscale.PatchArcs.FIRST;

/**
 * The flows and updates of one round of {@link PrimalDual}, on patches. They last from one flow to
 * the next, so only the start and the end of a round pass over all nodes.
 */
final class PatchRound {
  /** Once splits have used this many times the numbers, fresh patches pay for their making. */
  private static final double MOST_GROWTH = 2.5;

  private final FlowForest forest;
  private final ForestPatches patches;
  private final PatchArcs arcs;
  private final PatchFlow flow;
  private final TreeDistances distances;

  /** The root patch of each patch's tree. */
  private final int[] root;

  private final int[] tree;
  private int formed;

  PatchRound(LowSlackArcs candidates, FlowForest forest) {
    this.forest = forest;
    patches = new ForestPatches(candidates.level, forest);
    arcs = new PatchArcs(patches, candidates);
    flow = new PatchFlow(candidates.level, forest, patches, arcs);
    distances = new TreeDistances(patches.trees.none);
    root = new int[patches.trees.none];
    tree = new int[patches.trees.none + 1];
  }

  /** Starts on candidates that were just listed, or returns false if the trees are too small. */
  boolean start() {
    if (!patches.form()) {
      return false;
    }
    formed = patches.count();
    arcs.forgetFrom(NO_PATCH);
    arcs.renew();
    findRoots();
    return true;
  }

  boolean isWorn() {
    return patches.count() > MOST_GROWTH * formed;
  }

  /** Finds a maximum flow, or gives up and returns false. Then only {@link #end} may follow. */
  boolean maximiseFlow() {
    return flow.maximise(patch -> forest.amount[patches.top(root[patch])] < 0 ? 0 : 1);
  }

  boolean hasExcess() {
    for (int patch = 0; patch < patches.count(); patch++) {
      if (patches.isRoot(patch) && forest.amount[patches.top(patch)] > 0) {
        return true;
      }
    }
    return false;
  }

  /** Does what {@link PotentialUpdate#apply} does. */
  boolean update(int cap) {
    arcs.renew();
    findRoots();
    distances.clear(cap);
    for (int patch = 0; patch < patches.count(); patch++) {
      if (patches.isRoot(patch)) {
        distances.addTree(patch, forest.amount[patches.top(patch)]);
      }
    }
    boolean reached = distances.search(this::scan);
    for (int patch = 0; patch < patches.count(); patch++) {
      if (!patches.hasEnded(patch)) {
        patches.shift[patch] += distances.step(root[patch]);
      }
    }
    arcs.findTight();
    return reached;
  }

  /** Adds to each node's shift how far it has moved in this round. */
  void end(int[] shift) {
    patches.addShiftsTo(shift);
  }

  private void findRoots() {
    for (int patch = 0; patch < patches.count(); patch++) {
      if (patches.isRoot(patch)) {
        for (int at = patches.trees.listTree(patch, tree, 0) - 1; at >= 0; at--) {
          root[tree[at]] = patch;
        }
      }
    }
  }

  private void scan(int rootPatch) {
    int own = distances.of(rootPatch);
    for (int index = 0, size = patches.trees.listTree(rootPatch, tree, 0); index < size; index++) {
      int[] list = arcs.from(tree[index]);
      for (int at = FIRST; at < list.length; at += ENTRIES) {
        distances.offer(root[list[at]], own + arcs.slack(tree[index], list, at));
      }
    }
  }
}
