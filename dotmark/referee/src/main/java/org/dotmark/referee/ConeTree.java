package org.dotmark.referee;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dotmark.model.GroundCost;
import org.dotmark.referee.threads.JudgingThreads;
import org.jspecify.annotations.Nullable;

/**
 * A quadtree of the apexes that {@link EuclideanEnvelope} searches. It does not change once made.
 */
final class ConeTree {
  static final double PIXELS_PER_UNIT = 1.0 / GroundCost.EUCLIDEAN.scale();

  private static final int LEAF_SIDE = 4;
  private static final int STEPS_PER_APEX = 4;
  private static final ConeBlock[] NO_PARTS = {};

  final int width;
  final long[] heights;
  final long lowest;

  /** The column, the row and the height in pixels of each apex, block by block. */
  final float[] places;

  final double[] levels;
  final ConeBlock root;

  private final long diameter;
  private int apexes;

  /** By the logarithm of their side. Each such list takes about the same time to fit. */
  private final List<List<ConeBlock>> blocks = new ArrayList<>();

  ConeTree(int width, long[] heights, JudgingThreads threads) {
    this.width = width;
    this.heights = heights;
    lowest = Arrays.stream(heights).min().orElseThrow();
    diameter = GroundCost.EUCLIDEAN.of(width - 1, heights.length / width - 1);
    int count = (int) Arrays.stream(heights).filter(this::counts).count();
    places = new float[2 * count];
    levels = new double[count];
    int side = LEAF_SIDE;
    blocks.add(new ArrayList<>());
    while (side < Math.max(width, heights.length / width)) {
      side *= 2;
      blocks.add(new ArrayList<>());
    }
    root = requireNonNull(block(0, 0, side), "the lowest cone always counts");
    threads.forRanges(
        blocks.size(),
        (long) STEPS_PER_APEX * count,
        (from, to) ->
            blocks
                .subList(from, to)
                .forEach(ofSide -> ofSide.forEach(block -> block.fit(places, levels))));
  }

  private boolean counts(long height) {
    return height <= lowest + diameter;
  }

  /** Returns the block of the apexes in a square, if it has any. */
  private @Nullable ConeBlock block(int left, int top, int side) {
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
      return apexes == from ? null : made(side, from, NO_PARTS);
    }
    int half = side / 2;
    List<ConeBlock> parts = new ArrayList<>(4);
    for (int quarter = 0; quarter < 4; quarter++) {
      ConeBlock part = block(left + quarter % 2 * half, top + quarter / 2 * half, half);
      if (part != null) {
        parts.add(part);
      }
    }
    return switch (parts.size()) {
      case 0 -> null;
      case 1 -> parts.get(0);
      default -> made(side, from, parts.toArray(NO_PARTS));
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

  private ConeBlock made(int side, int from, ConeBlock[] parts) {
    ConeBlock block = new ConeBlock(from, apexes, parts);
    blocks.get(Integer.numberOfTrailingZeros(side / LEAF_SIDE)).add(block);
    return block;
  }
}
