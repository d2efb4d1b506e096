package org.dotmark.referee.cloud;

import org.dotmark.referee.threads.JudgingThreads;

/**
 * A floor for the costs that are sums over the axes: the squared and the Manhattan one. Each box
 * has an anchor p, a lattice point among the sources that it serves, and the least height(y) + c(p,
 * y) of its targets. To that is added the least c(x, y) - c(p, y) over the box. Along each axis
 * this difference is monotone in y, so it is least at one end.
 *
 * <p>For the squared cost this is a plane below |y|^2 + height(y). It stays tight however far mass
 * moves. Every partial sum is a fixed-point number below 2^53, so nothing is rounded.
 */
final class AnchorFloor implements BoxFloor {
  private final int dimensions;
  private final boolean squared;

  /** For each box: the least value at its anchor; then the anchor, low and high of each axis. */
  private final double[] table;

  private final int stride;

  AnchorFloor(TargetBoxes boxes, double[] leads, boolean squared, JudgingThreads threads) {
    dimensions = boxes.dimensions;
    this.squared = squared;
    stride = 1 + 3 * dimensions;
    table = new double[boxes.boxes() * stride];
    boxes.forEachBox(threads, box -> fit(boxes, box, leads));
  }

  private void fit(TargetBoxes boxes, int box, double[] leads) {
    long[] anchor = new long[dimensions];
    for (int axis = 0, at = box * stride + 1; axis < dimensions; axis++, at += 3) {
      anchor[axis] = Math.round(leads[box * dimensions + axis]);
      table[at] = (double) anchor[axis];
      table[at + 1] = boxes.low[box * dimensions + axis];
      table[at + 2] = boxes.high[box * dimensions + axis];
    }
    table[box * stride] = leastAt(anchor, boxes, box);
  }

  private double leastAt(long[] anchor, TargetBoxes boxes, int box) {
    double least = Double.POSITIVE_INFINITY;
    for (int place = boxes.from[box]; place < boxes.to[box]; place++) {
      long cost = 0;
      for (int axis = 0; axis < dimensions; axis++) {
        long step = boxes.coordinates[place * dimensions + axis] - anchor[axis];
        cost += squared ? step * step : Math.abs(step);
      }
      double value = boxes.heights[place] + (double) cost;
      if (value < least) {
        least = value;
      }
    }
    return least;
  }

  @Override
  public double at(int box, double[] source) {
    double floor = table[box * stride];
    for (int axis = 0, at = box * stride + 1; axis < source.length; axis++, at += 3) {
      double x = source[axis];
      double anchor = table[at];
      double low = table[at + 1];
      double high = table[at + 2];
      if (squared) {
        double step = x - anchor;
        floor += step * (x + anchor - low - high) - Math.abs(step) * (high - low);
      } else {
        double y = x > anchor ? high : low;
        floor += Math.abs(x - y) - Math.abs(anchor - y);
      }
    }
    return floor;
  }
}
