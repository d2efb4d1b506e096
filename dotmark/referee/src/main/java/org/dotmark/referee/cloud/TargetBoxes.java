package org.dotmark.referee.cloud;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.dotmark.model.Cloud;
import org.dotmark.referee.threads.JudgingThreads;

/**
 * A kd-tree of targets with their heights. Box 1 holds them all, the halves of box b are 2b and 2b
 * + 1, and all leaves are at one depth. A target's place is its index in the tree's order. Nothing
 * changes after the constructor.
 */
final class TargetBoxes {
  static final int ROOT = 1;

  final int dimensions;

  /** The leaves are the boxes from this one on, and there are this many. */
  final int firstLeaf;

  /** By place: the target's number, its coordinates, and its height in units of cost. */
  final int[] targets;

  final int[] coordinates;
  final double[] heights;

  /** By box: its places, and the least and the greatest coordinate along each axis. */
  final int[] from;

  final int[] to;
  final int[] low;
  final int[] high;

  /** Takes heights in fixed point, by the target's number. A leaf may hold at least two points. */
  TargetBoxes(
      CloudBounds bounds,
      Cloud cloud,
      int[] points,
      long[] fixedHeights,
      int leafSize,
      JudgingThreads threads) {
    dimensions = cloud.dimensions();
    targets = bounds.inBoxOrder(cloud, points, leafSize, threads);
    coordinates = bounds.coordinates(cloud, targets);
    heights = new double[targets.length];
    double unit = Math.scalb(1.0, -bounds.bits());
    Arrays.setAll(heights, place -> unit * (double) fixedHeights[targets[place]]);
    firstLeaf = Integer.highestOneBit(2 * ((targets.length - 1) / leafSize) + 1);
    from = new int[boxes()];
    to = new int[boxes()];
    to[ROOT] = targets.length;
    for (int box = ROOT; box < firstLeaf; box++) {
      from[2 * box] = from[box];
      to[2 * box] = BoxOrder.middle(from[box], to[box]);
      from[2 * box + 1] = to[2 * box];
      to[2 * box + 1] = to[box];
    }
    low = new int[boxes() * dimensions];
    high = new int[low.length];
    Arrays.fill(low, Integer.MAX_VALUE);
    for (int box = boxes() - 1; box >= ROOT; box--) {
      if (box >= firstLeaf) {
        for (int place = from[box]; place < to[box]; place++) {
          widen(box, coordinates, place);
        }
      }
      widen(box / 2, low, box);
      widen(box / 2, high, box);
    }
  }

  private void widen(int box, int[] points, int point) {
    for (int axis = 0; axis < dimensions; axis++) {
      int at = box * dimensions + axis;
      low[at] = Math.min(low[at], points[point * dimensions + axis]);
      high[at] = Math.max(high[at], points[point * dimensions + axis]);
    }
  }

  /** Returns the length of an array by box. */
  int boxes() {
    return 2 * firstLeaf;
  }

  /** Does work that goes over a box's targets for each box. It is the same amount at each depth. */
  void forEachBox(JudgingThreads threads, IntConsumer work) {
    threads.forRanges(
        Integer.numberOfTrailingZeros(boxes()),
        coordinates.length,
        (top, bottom) -> {
          for (int box = ROOT << top; box < ROOT << bottom; box++) {
            work.accept(box);
          }
        });
  }

  /** Returns the leaf of each place. */
  int[] leaves() {
    int[] leaves = new int[targets.length];
    for (int leaf = firstLeaf; leaf < boxes(); leaf++) {
      Arrays.fill(leaves, from[leaf], to[leaf], leaf);
    }
    return leaves;
  }
}
