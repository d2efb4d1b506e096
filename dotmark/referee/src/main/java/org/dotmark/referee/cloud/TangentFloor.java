package org.dotmark.referee.cloud;

import org.dotmark.model.GroundCost;
import org.dotmark.referee.threads.JudgingThreads;

/**
 * A floor for the Euclidean cost. Each box has a plane below its heights, and the distance from x
 * lies above its tangent plane at the box's centre. Their sum is least at a corner. The floor is
 * right to second order, so only the boxes along the ray that mass takes from x are opened.
 *
 * <p><b>Why rounding cannot hide a target.</b> No slope or direction is longer than 1, so with L
 * the largest cost, the sums over the d axes and the few other terms are each at most L in size.
 * Together they err by less than (2d + 16) L / 2^52. That margin is taken off. Heights and costs
 * are whole, so the floor may then be rounded up.
 */
final class TangentFloor implements BoxFloor {
  private static final double SCALE = (double) GroundCost.EUCLIDEAN.scale();

  /** For each box: the plane at its centre; then the centre, half width and slope of each axis. */
  private final double[] table;

  private final int stride;

  TangentFloor(TargetBoxes boxes, double[] slopes, long largestCost, JudgingThreads threads) {
    int dimensions = boxes.dimensions;
    double margin = Math.scalb((2.0 * dimensions + 16) * (double) largestCost, -52);
    stride = 1 + 3 * dimensions;
    table = new double[boxes.boxes() * stride];
    boxes.forEachBox(
        threads,
        box -> {
          for (int axis = 0, at = box * stride + 1; axis < dimensions; axis++, at += 3) {
            int side = box * dimensions + axis;
            table[at] = (boxes.low[side] + boxes.high[side]) / 2.0;
            table[at + 1] = (boxes.high[side] - boxes.low[side]) / 2.0;
            table[at + 2] = slopes[side];
          }
          table[box * stride] = level(boxes, box) - margin;
        });
  }

  private double level(TargetBoxes boxes, int box) {
    int dimensions = boxes.dimensions;
    double level = Double.POSITIVE_INFINITY;
    for (int place = boxes.from[box]; place < boxes.to[box]; place++) {
      double rise = 0;
      for (int axis = 0, at = box * stride + 1; axis < dimensions; axis++, at += 3) {
        rise += table[at + 2] * (boxes.coordinates[place * dimensions + axis] - table[at]);
      }
      double value = boxes.heights[place] - SCALE * rise;
      if (value < level) {
        level = value;
      }
    }
    return level;
  }

  @Override
  public double at(int box, double[] source) {
    double squared = 0;
    for (int axis = 0, at = box * stride + 1; axis < source.length; axis++, at += 3) {
      double step = table[at] - source[axis];
      squared += step * step;
    }
    double distance = Math.sqrt(squared);
    // At the centre itself every step is 0, and the level plane is a tangent.
    double inverse = 1 / (distance + Double.MIN_NORMAL);
    double fall = 0;
    for (int axis = 0, at = box * stride + 1; axis < source.length; axis++, at += 3) {
      fall += Math.abs(table[at + 2] + (table[at] - source[axis]) * inverse) * table[at + 1];
    }
    return Math.ceil(table[box * stride] + SCALE * (distance - fall));
  }
}
