package org.dotmark.referee;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dotmark.model.GroundCost;
import org.jspecify.annotations.Nullable;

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
  private static final double PIXELS_PER_UNIT = 1.0 / COST.scale();

  /** In units of cost. */
  private static final double MARGIN = 0.125;

  private static final int LEAF_SIDE = 4;
  private static final Block[] NO_PARTS = {};

  private final int width;
  private final long[] heights;
  private final long lowest;
  private final long diameter;

  /** The column, the row and the height in pixels of each apex, block by block. */
  private final float[] places;

  private final double[] levels;
  private int apexes;

  // The search under way: its pixel, the best apex, its value, and the most that could beat that.
  private int column;
  private int row;
  private int bestApex;
  private long best;
  private double toBeat;

  private EuclideanEnvelope(int width, long[] heights, long lowest) {
    this.width = width;
    this.heights = heights;
    this.lowest = lowest;
    diameter = COST.of(width - 1, heights.length / width - 1);
    int count = (int) Arrays.stream(heights).filter(this::counts).count();
    places = new float[2 * count];
    levels = new double[count];
  }

  /**
   * Returns the least heights[y] + c(x, y) for each pixel x. A pixel without a cone has a height
   * that is far above the least one.
   */
  static long[] of(int width, long[] heights) {
    return at(pixel -> true, width, heights);
  }

  /** Does the same at some pixels only. The others keep their heights. */
  static long[] at(IntPredicate wanted, int width, long[] heights) {
    if (IntStream.range(0, heights.length).noneMatch(wanted)) {
      return heights.clone();
    }
    return new EuclideanEnvelope(width, heights, Arrays.stream(heights).min().orElseThrow())
        .searchAt(wanted);
  }

  private boolean counts(long height) {
    return height <= lowest + diameter;
  }

  private long[] searchAt(IntPredicate wanted) {
    int side = LEAF_SIDE;
    while (side < Math.max(width, heights.length / width)) {
      side *= 2;
    }
    Block root = block(0, 0, side);
    if (root == null) {
      throw new AssertionError("the lowest cone always counts");
    }
    long[] envelope = heights.clone();
    int[] apexAbove = new int[width];
    for (int pixel = 0; pixel < envelope.length; pixel++) {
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
    return envelope;
  }

  private void search(Block block) {
    if (block.parts.length == 0) {
      searchLeaf(block);
    }
    for (Block part : block.parts) {
      if (part.bound(column, row) <= toBeat) {
        search(part);
      }
    }
  }

  private void searchLeaf(Block leaf) {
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
    toBeat = ((double) (value - lowest - 1) + MARGIN) * PIXELS_PER_UNIT;
  }

  /** Returns the block of the apexes in a square, if it has any. */
  private @Nullable Block block(int left, int top, int side) {
    int rows = heights.length / width;
    if (left >= width || top >= rows) {
      return null;
    }
    int from = apexes;
    if (side == LEAF_SIDE) {
      for (int y = top; y < Math.min(top + side, rows); y++) {
        for (int x = left; x < Math.min(left + side, width); x++) {
          addApex(x, y);
        }
      }
      return apexes == from ? null : new Block(places, levels, from, apexes, NO_PARTS);
    }
    int half = side / 2;
    List<Block> parts = new ArrayList<>(4);
    for (int quarter = 0; quarter < 4; quarter++) {
      Block part = block(left + quarter % 2 * half, top + quarter / 2 * half, half);
      if (part != null) {
        parts.add(part);
      }
    }
    return switch (parts.size()) {
      case 0 -> null;
      case 1 -> parts.get(0);
      default -> new Block(places, levels, from, apexes, parts.toArray(NO_PARTS));
    };
  }

  private void addApex(int x, int y) {
    long height = heights[y * width + x];
    if (counts(height)) {
      places[2 * apexes] = (float) x;
      places[2 * apexes + 1] = (float) y;
      levels[apexes++] = (double) (height - lowest) * PIXELS_PER_UNIT;
    }
  }

  /** A run of apexes, their bounding box, and a plane below their heights. All is in pixels. */
  private static final class Block {
    final int from;
    final int to;
    final Block[] parts;
    private final double centreX;
    private final double centreY;
    private final double halfWidth;
    private final double halfHeight;
    private final double slopeX;
    private final double slopeY;
    private final double levelAtCentre;

    Block(float[] places, double[] levels, int from, int to, Block[] parts) {
      this.from = from;
      this.to = to;
      this.parts = parts;
      float left = Float.MAX_VALUE;
      float top = Float.MAX_VALUE;
      float right = 0;
      float bottom = 0;
      for (int apex = from; apex < to; apex++) {
        left = Math.min(left, places[2 * apex]);
        right = Math.max(right, places[2 * apex]);
        top = Math.min(top, places[2 * apex + 1]);
        bottom = Math.max(bottom, places[2 * apex + 1]);
      }
      centreX = (left + right) / 2;
      centreY = (top + bottom) / 2;
      halfWidth = right - centreX;
      halfHeight = bottom - centreY;
      double[] slope = slope(places, levels, from, to);
      slopeX = slope[0];
      slopeY = slope[1];
      double level = Double.POSITIVE_INFINITY;
      for (int apex = from; apex < to; apex++) {
        double rise =
            slopeX * (places[2 * apex] - centreX) + slopeY * (places[2 * apex + 1] - centreY);
        level = Math.min(level, levels[apex] - rise);
      }
      levelAtCentre = level;
    }

    /** Returns the least-squares gradient, cut to length 1. */
    private static double[] slope(float[] places, double[] levels, int from, int to) {
      double meanX = 0;
      double meanY = 0;
      for (int apex = from; apex < to; apex++) {
        meanX += places[2 * apex];
        meanY += places[2 * apex + 1];
      }
      meanX /= to - from;
      meanY /= to - from;
      // The ridge keeps the system regular when the apexes lie on one line.
      double xx = 1e-9 * (to - from);
      double yy = xx;
      double xy = 0;
      double xLevel = 0;
      double yLevel = 0;
      for (int apex = from; apex < to; apex++) {
        double x = places[2 * apex] - meanX;
        double y = places[2 * apex + 1] - meanY;
        double level = levels[apex] - levels[from];
        xx += x * x;
        yy += y * y;
        xy += x * y;
        xLevel += x * level;
        yLevel += y * level;
      }
      double determinant = xx * yy - xy * xy;
      double alongX = (xLevel * yy - yLevel * xy) / determinant;
      double alongY = (yLevel * xx - xLevel * xy) / determinant;
      double length = Math.max(1, Math.sqrt(alongX * alongX + alongY * alongY));
      return Double.isFinite(length)
          ? new double[] {alongX / length, alongY / length}
          : new double[2];
    }

    /** Returns a value that none of the block's cones is below at a pixel. */
    double bound(double x, double y) {
      double dx = centreX - x;
      double dy = centreY - y;
      double distance = Math.sqrt(dx * dx + dy * dy);
      // At the centre itself dx and dy are 0, and the level plane is a tangent.
      double inverse = 1 / (distance + Double.MIN_NORMAL);
      return levelAtCentre
          + distance
          - Math.abs(slopeX + dx * inverse) * halfWidth
          - Math.abs(slopeY + dy * inverse) * halfHeight;
    }
  }
}
