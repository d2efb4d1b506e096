package org.dotmark.referee;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dotmark.model.GroundCost;
import org.dotmark.referee.threads.JudgingThreads;

/**
 * A floor under the Euclidean envelope of cones, in linear time: the least height(y) + the length
 * of a walk from y, with 0.05% taken off each step. Where the floor equals a pixel's own height, no
 * other cone is lower there, and no search is needed. That holds everywhere for a potential that is
 * nowhere quite as steep as the cost.
 *
 * <p><b>Why it is a floor.</b> Steps that are next to each other in direction have a determinant of
 * 1, so any offset between them is a whole combination of the two. That walk stays in the offset's
 * rectangle and never turns back, so one sweep follows it. The angle between the two has a sine of
 * at most 1/16. So the walk is at most 1 / cos(angle / 2) < 1.00049 times the straight line, and
 * with its discount it is shorter than the cost.
 */
final class WalkEnvelope {
  private static final double DISCOUNTED = 0.9995 * GroundCost.EUCLIDEAN.scale();

  /** Of two steps next to each other, the least product of their squared lengths. */
  private static final int LEAST_PRODUCT = 16 * 16;

  private record Step(int dx, int dy) {
    int squared() {
      return dx * dx + dy * dy;
    }

    long length() {
      return (long) (DISCOUNTED * Math.sqrt(squared()));
    }
  }

  /** From along a row to along a column. */
  private static final List<Step> QUADRANT = quadrant();

  private WalkEnvelope() {}

  /** Returns the floor at each pixel. Heights are from 0 to 2^62. */
  static long[] of(int width, long[] heights, JudgingThreads threads) {
    return threads.both(
        (long) heights.length * QUADRANT.size(),
        () -> sweep(width, heights, -1),
        () -> sweep(width, heights, 1),
        (down, up) -> {
          Arrays.setAll(down, pixel -> Math.min(down[pixel], up[pixel]));
          return down;
        });
  }

  private static long[] sweep(int width, long[] heights, int side) {
    long[] floor = heights.clone();
    for (int passed = 0; passed < floor.length; passed += width) {
      lowerRow(floor, width, side < 0 ? passed : floor.length - width - passed, side);
    }
    return floor;
  }

  /** Takes every step into a row: from those above it (-1) or below it (1), and then along it. */
  private static void lowerRow(long[] floor, int width, int start, int side) {
    for (Step step : QUADRANT.subList(1, QUADRANT.size())) {
      int other = start + side * step.dy * width;
      if (other >= 0 && other < floor.length) {
        lower(floor, start, other + step.dx, width - step.dx, step.length());
        lower(floor, start + step.dx, other, width - step.dx, step.length());
      }
    }
    long along = QUADRANT.get(0).length();
    lower(floor, start + 1, start, width - 1, along);
    for (int pixel = start + width - 2; pixel >= start; pixel--) {
      floor[pixel] = Math.min(floor[pixel], floor[pixel + 1] + along);
    }
  }

  private static void lower(long[] floor, int to, int from, int count, long length) {
    for (int i = 0; i < count; i++) {
      long reached = floor[from + i] + length;
      if (reached < floor[to + i]) {
        floor[to + i] = reached;
      }
    }
  }

  private static List<Step> quadrant() {
    List<Step> steps = new ArrayList<>(List.of(new Step(1, 0), new Step(0, 1)));
    for (int i = 0; i + 1 < steps.size(); ) {
      Step first = steps.get(i);
      Step second = steps.get(i + 1);
      if (first.squared() * second.squared() < LEAST_PRODUCT) {
        steps.add(i + 1, new Step(first.dx + second.dx, first.dy + second.dy));
      } else {
        i++;
      }
    }
    return List.copyOf(steps);
  }
}
