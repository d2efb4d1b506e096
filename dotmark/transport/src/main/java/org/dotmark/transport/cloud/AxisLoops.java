package org.dotmark.transport.cloud;

import java.util.Arrays;
import org.dotmark.model.GroundCost;

/**
 * The inner loops of {@link VectorLeafScan}, each for one point and a leaf of partners. The
 * compiler vectorises a loop only if it is this short and plain, with one index for all arrays.
 */
final class AxisLoops {
  /** The number of axes must be a multiple of this. */
  static final int AXES = 2;

  private AxisLoops() {}

  /** Computes the costs from a source to the partners y, by axis, without the cost's scale. */
  static void costs(CloudLevel level, int source, float[][] y, float[] costs) {
    GroundCost groundCost = level.groundCost;
    int[] x = level.source.coordinates;
    int first = source * level.dimensions;
    Arrays.fill(costs, 0);
    for (int axis = 0; axis < y.length; axis += AXES) {
      float x0 = (float) x[first + axis];
      float x1 = axis + 1 < level.dimensions ? (float) x[first + axis + 1] : 0;
      switch (groundCost) {
        case MANHATTAN -> addSteps(x0, x1, y[axis], y[axis + 1], costs);
        case CHEBYSHEV -> keepLongestStep(x0, x1, y[axis], y[axis + 1], costs);
        default -> addSquares(x0, x1, y[axis], y[axis + 1], costs);
      }
    }
    if (groundCost == GroundCost.EUCLIDEAN) {
      takeRoots(costs);
    }
  }

  /**
   * Gives 0 to each partner whose value, which is scale x cost - potential, is not below a limit.
   */
  static void shortfalls(
      float[] costs, float scale, float[] potential, float limit, float[] shortfall) {
    for (int i = 0; i < costs.length; i++) {
      float excess = scale * costs[i] - potential[i] - limit;
      shortfall[i] = excess - Math.abs(excess);
    }
  }

  private static void addSquares(float x0, float x1, float[] y0, float[] y1, float[] costs) {
    for (int i = 0; i < costs.length; i++) {
      float first = y0[i] - x0;
      float second = y1[i] - x1;
      costs[i] += first * first + second * second;
    }
  }

  private static void addSteps(float x0, float x1, float[] y0, float[] y1, float[] costs) {
    for (int i = 0; i < costs.length; i++) {
      costs[i] += Math.abs(y0[i] - x0) + Math.abs(y1[i] - x1);
    }
  }

  private static void keepLongestStep(float x0, float x1, float[] y0, float[] y1, float[] costs) {
    for (int i = 0; i < costs.length; i++) {
      costs[i] = Math.max(costs[i], Math.max(Math.abs(y0[i] - x0), Math.abs(y1[i] - x1)));
    }
  }

  private static void takeRoots(float[] costs) {
    for (int i = 0; i < costs.length; i++) {
      costs[i] = (float) Math.sqrt(costs[i]);
    }
  }
}
