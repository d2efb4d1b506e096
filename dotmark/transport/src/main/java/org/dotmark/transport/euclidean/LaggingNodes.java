package org.dotmark.transport.euclidean;

import java.util.Optional;

/**
 * Picks the sources, or the targets, that need a wider sample of arcs than the rest. Without it one
 * small region can take dozens of passes, after all else is done.
 *
 * <p>A node whose potential changes far more than most is sampled again on its own scale. That is
 * not enough where mass must cross a fan of rays: a pass bridges the gap between two of them, and
 * the next pass finds the same gap between two others. So if the largest change has not halved
 * since the last pass, all nodes around it are sampled on its scale.
 */
final class LaggingNodes {
  /** As a multiple of the mean change of a potential. */
  private static final double OUTLIER = 4;

  /** The region around the largest change reaches this share of the image's mean side. */
  private static final double REACH = 0.125;

  private final RayFlowLevel level;
  private final int firstNode;
  private final double reach;
  private final double[] change;
  private double outlying;
  private double largest = Double.POSITIVE_INFINITY;
  private int worst;
  private boolean stalled;

  LaggingNodes(RayFlowLevel level, int firstNode, int endNode) {
    this.level = level;
    this.firstNode = firstNode;
    reach = REACH * Math.sqrt(level.surplus.length);
    change = new double[endNode - firstNode];
  }

  /** Notes how much a search has changed a node's potential. Threads may note different nodes. */
  void note(int node, long difference) {
    change[node - firstNode] = (double) Math.abs(difference);
  }

  /** Sums up a pass, after all nodes are noted. */
  void review(ArcSampling usual) {
    double sum = 0;
    int most = 0;
    for (int index = 0; index < change.length; index++) {
      sum += change[index];
      most = change[index] > change[most] ? index : most;
    }
    outlying = OUTLIER * sum / change.length;
    stalled = change[most] > largest / 2 && change[most] > usual.window();
    largest = change[most];
    worst = firstNode + most;
  }

  /** Returns how to sample a node again, if it lags. */
  Optional<ArcSampling> sampling(int node, ArcSampling usual) {
    if (change[node - firstNode] > outlying) {
      return Optional.of(usual.widenedForError(change[node - firstNode]));
    }
    boolean near =
        stalled
            && Math.abs(level.column[node] - level.column[worst]) <= reach
            && Math.abs(level.row[node] - level.row[worst]) <= reach;
    return near ? Optional.of(usual.widenedBy(largest)) : Optional.empty();
  }
}
