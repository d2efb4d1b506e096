package org.dotmark.transport.multiscale;

import static org.dotmark.transport.multiscale.PatchArcs.ENTRIES;
import static org.dotmark.transport.multiscale.PatchArcs.FIRST;
import static org.dotmark.transport.multiscale.PseudoflowLabels.ENDED;
import static org.dotmark.transport.multiscale.PseudoflowLabels.STUCK;

import java.util.function.IntUnaryOperator;

/**
 * The pseudoflow algorithm with a label for each patch. A flow raises each label about ten times
 * however little excess is left, while few arcs run dry. So late flows are far cheaper on patches.
 *
 * <p>Patches are a bet: a source with very many arcs can make them dearer than nodes. Then the flow
 * gives up, and leaves a valid forest for {@link NodeFlow} to go on with.
 */
final class PatchFlow extends Pseudoflow {
  /** The work of a rise, in candidates scanned. */
  private static final int WORK_OF_RISE = 32;

  /** The work for each node after which a flow gives up. It is that of some two flows on nodes. */
  private static final int PATIENCE = 160;

  private final ForestPatches patches;
  private final PatchArcs arcs;
  private final PatchLabels labels;
  private final long patience;

  /** The place in its patch's list of the arc that was noted. */
  private int noted;

  private long scanned;

  /** Whether the patches have run out of numbers, and so no longer follow the forest. */
  private boolean broken;

  PatchFlow(MultiscaleLevel level, FlowForest forest, ForestPatches patches, PatchArcs arcs) {
    this(level, forest, patches, arcs, new PatchLabels(forest, patches, arcs));
  }

  private PatchFlow(
      MultiscaleLevel level,
      FlowForest forest,
      ForestPatches patches,
      PatchArcs arcs,
      PatchLabels labels) {
    super(level, forest, labels);
    this.patches = patches;
    this.arcs = arcs;
    this.labels = labels;
    patience = (long) PATIENCE * level.nodes;
  }

  /** Finds a maximum flow, or gives up and returns false. The arcs must be up to date. */
  boolean maximise(IntUnaryOperator firstLabel) {
    scanned = 0;
    broken = false;
    labels.reset(
        patches.count(), patch -> patches.hasEnded(patch) ? ENDED : firstLabel.applyAsInt(patch));
    return run(patches.count());
  }

  @Override
  int enqueueExcesses() {
    int balanced = 0;
    for (int patch = patches.count() - 1; patch >= 0; patch--) {
      if (patches.isRoot(patch)) {
        long excess = forest.amount[patches.top(patch)];
        if (excess > 0 && label[patch] != STUCK) {
          enqueue(patches.top(patch));
        } else if (excess == 0) {
          balanced++;
        }
      }
    }
    return balanced;
  }

  @Override
  void measureLabels() {
    scanned += (long) WORK_OF_RISE * patches.count();
    labels.measure();
  }

  @Override
  boolean givesUp() {
    return broken || WORK_OF_RISE * rises + scanned > patience;
  }

  @Override
  int partOf(int node) {
    return patches.of[node];
  }

  @Override
  int search(int root) {
    LinkedForest trees = patches.trees;
    int height = label[root];
    int risen = 0;
    int patch = root;
    while (height == 0 || !leadsBelow(patch, height)) {
      int next = trees.firstWithLabel(trees.firstChild(patch), label, height);
      for (; next == trees.none; patch = trees.parent(patch)) {
        label[patch] = height + 1;
        risen++;
        if (patch == root) {
          countRises(height, risen);
          return NONE;
        }
        next = trees.firstWithLabel(trees.nextSibling(patch), label, height);
      }
      patch = next;
    }
    countRises(height, risen);
    return patch;
  }

  private boolean leadsBelow(int patch, int height) {
    int[] list = arcs.from(patch);
    for (int at = FIRST, end = PatchArcs.tightEnd(list); at < end; at += ENTRIES) {
      if (label[list[at]] < height) {
        if (label[list[at]] == ENDED) {
          scanned += arcs.list(patch, 0);
          return leadsBelow(patch, height);
        }
        noted = at;
        return true;
      }
    }
    return false;
  }

  @Override
  void hang(int patch) {
    int source = arcs.source(patch, noted);
    int target = arcs.target(patch, noted);
    // A source with very many arcs has them searched again for each merge.
    scanned += noted + arcs.candidatesOf(source);
    patches.hang(source, target);
    forest.hang(source, target);
  }

  @Override
  void cut(int child, int parent) {
    int patch = patches.of[child];
    broken |= !patches.canSplit();
    if (broken) {
      return;
    }
    if (patch != patches.of[parent]) {
      patches.trees.detach(patch);
      return;
    }
    int half = patches.count();
    patches.split(child);
    arcs.forgetFrom(half);
    labels.split(patch, half);
  }
}
