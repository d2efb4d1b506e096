package org.dotmark.referee;

import java.util.function.IntPredicate;
import org.dotmark.model.GroundCost;
import org.dotmark.referee.threads.JudgingThreads;

/**
 * The lower envelope of cones, height(y) + c(x, y), for the Euclidean cost, by branch and bound on
 * a quadtree of the apexes y.
 *
 * <p>Each block has a plane below its heights, and the distance to x lies above its tangent plane
 * at the block's centre. The sum of the two is least at a corner, and bounds the block's cones at x
 * to second order. So a search opens only the blocks along the ray that mass takes from x: about
 * sqrt(n) of them for n pixels.
 *
 * <p><b>Why it is exact.</b> Floating point only decides what to skip; every value that is returned
 * is a sum of longs. Heights are taken from the lowest one, and those above the image's diameter
 * can never be least and are left out. No slope is above 1, so every term of a bound is below 2^15
 * pixels and its rounding error is below 10^-9 pixels. A cone beats the best so far only by a whole
 * unit, 10^-6 pixels, and is skipped only when it misses that by {@link #MARGIN}. Any plane gives a
 * true bound, since it is lowered until it is below every height; a bad fit only costs time.
 */
final class EuclideanEnvelope {
  private static final GroundCost COST = GroundCost.EUCLIDEAN;

  /** In units of cost. */
  private static final double MARGIN = 0.125;

  private static final int STEPS_PER_SEARCH = 64;

  private final int width;
  private final long[] heights;
  private final long lowest;
  private final float[] places;
  private final double[] levels;
  private final ConeBlock root;

  // The search under way: its pixel, the best apex, its value, and the most that could beat that.
  private int column;
  private int row;
  private int bestApex;
  private long best;
  private double toBeat;

  private EuclideanEnvelope(ConeTree tree) {
    width = tree.width;
    heights = tree.heights;
    lowest = tree.lowest;
    places = tree.places;
    levels = tree.levels;
    root = tree.root;
  }

  /**
   * Returns the least heights[y] + c(x, y) for some pixels x. The others keep their heights. A
   * pixel without a cone has a height that is far above the least one.
   */
  static long[] at(IntPredicate wanted, int width, long[] heights, JudgingThreads threads) {
    long[] envelope = heights.clone();
    if (threads.first(heights.length, 1, wanted).isPresent()) {
      ConeTree tree = new ConeTree(width, heights, threads);
      threads.forRanges(
          heights.length,
          STEPS_PER_SEARCH,
          (from, to) -> new EuclideanEnvelope(tree).searchAt(wanted, from, to, envelope));
    }
    return envelope;
  }

  private void searchAt(IntPredicate wanted, int from, int to, long[] envelope) {
    int[] apexAbove = new int[width];
    for (int pixel = from; pixel < to; pixel++) {
      if (!wanted.test(pixel)) {
        continue;
      }
      column = pixel % width;
      row = pixel / width;
      best = Long.MAX_VALUE;
      // The neighbours' best cones and the pixel's own are nearly best, so most blocks stay shut.
      offer(bestApex);
      offer(apexAbove[column]);
      if (heights[pixel] < best) {
        improve(heights[pixel]);
      }
      search(root);
      apexAbove[column] = bestApex;
      envelope[pixel] = best;
    }
  }

  private void search(ConeBlock block) {
    if (block.parts.length == 0) {
      searchLeaf(block);
    }
    for (ConeBlock part : block.parts) {
      if (part.bound(column, row) <= toBeat) {
        search(part);
      }
    }
  }

  private void searchLeaf(ConeBlock leaf) {
    double x = column;
    double y = row;
    for (int apex = leaf.from; apex < leaf.to; apex++) {
      double dx = places[2 * apex] - x;
      double dy = places[2 * apex + 1] - y;
      double reach = toBeat - levels[apex];
      if (dx * dx + dy * dy <= reach * Math.abs(reach)) {
        offer(apex);
      }
    }
  }

  private void offer(int apex) {
    int x = (int) places[2 * apex];
    int y = (int) places[2 * apex + 1];
    long value = heights[y * width + x] + COST.of(x - column, y - row);
    if (value < best) {
      bestApex = apex;
      improve(value);
    }
  }

  private void improve(long value) {
    best = value;
    toBeat = ((double) (value - lowest - 1) + MARGIN) * ConeTree.PIXELS_PER_UNIT;
  }
}
