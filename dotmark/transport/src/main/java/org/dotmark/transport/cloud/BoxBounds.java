package org.dotmark.transport.cloud;

import java.util.Arrays;
import org.dotmark.model.GroundCost;

/**
 * The boxes of the kd-tree of a level's target, each with a lower bound on the values in it.
 *
 * <p>The potential is steep wherever mass moves far, so its maximum in a box would bound nothing.
 * Each box holds a plane instead, whose slope comes from the moves that end in the box.
 *
 * <p>Boxes are numbered as a heap: box 1 is the root, and the leaves start at {@link #firstLeaf}.
 */
abstract class BoxBounds {
  // A box is its plane's offset, the least lift in it, and these three for each axis.
  static final int OFFSET = 0;
  static final int LEAST = 1;
  static final int AXES = 2;
  static final int CENTRE = 0;
  static final int RADIUS = 1;
  static final int SLOPE = 2;
  static final int AXIS = 3;

  /** A task fits all boxes over 2^this partners, or one larger box. */
  private static final int TASK_SHIFT = 11;

  final CloudLevel level;
  final int dimensions;
  final int leafShift;
  final int firstLeaf;
  final int stride;
  final double[] boxes;

  /** By partner: what the planes lie below. */
  final double[] lift;

  BoxBounds(CloudLevel level, int leafShift) {
    this.level = level;
    this.leafShift = leafShift;
    dimensions = level.dimensions;
    firstLeaf = Integer.highestOneBit(2 * ((level.target.points - 1) >> leafShift) + 1);
    stride = AXES + AXIS * dimensions;
    boxes = new double[2 * firstLeaf * stride];
    lift = new double[level.target.points];
    for (int axis = 0; axis < dimensions; axis++) {
      measure(1, axis);
    }
  }

  /** Makes boxes whose leaves have 2^leafShift partners. */
  static BoxBounds of(CloudLevel level, int leafShift) {
    return level.groundCost == GroundCost.SQUARED_EUCLIDEAN
        ? new SquaredBounds(level, leafShift)
        : new MetricBounds(level, leafShift);
  }

  /**
   * Returns a bit for each of a run of at most 64 active slots, from the lowest bit up. It is set
   * if the box may hold a value below the slot's limit.
   */
  abstract long admitted(int box, SearchBatch batch, int from, int to);

  abstract double liftOf(int partner, long potential);

  /** Adds the slope of the lift at a partner, as a move from its mate implies it, to a sum. */
  abstract void addSlope(int partner, int mate, double[] sum);

  /** Rounds a slope so that products with it are exact. */
  abstract double rounded(double slope);

  /** Fits the planes to new potentials. */
  final void fit(long[] potential, int[] mate) {
    level.team.runRanges(
        lift.length,
        1 << TASK_SHIFT,
        (from, to, member) -> {
          for (int partner = from; partner < to; partner++) {
            lift[partner] = liftOf(partner, potential[partner]);
          }
        });
    int firstSubtree = Math.max(1, firstLeaf >> (TASK_SHIFT - leafShift));
    level.team.run(
        2 * firstSubtree - 1,
        (task, member) -> {
          int top = task + 1;
          double[] sum = new double[dimensions];
          for (int depth = top < firstSubtree ? 0 : height(top); depth >= 0; depth--) {
            for (int box = top << depth; box < (top + 1) << depth; box++) {
              // The search never asks for the root's bound.
              if (box > 1 && !isEmpty(box)) {
                fitPlane(box, mate, sum);
              }
            }
          }
        });
  }

  private void fitPlane(int box, int[] mate, double[] sum) {
    int from = start(box);
    int to = end(box);
    Arrays.fill(sum, 0);
    int step = 1 + (to - from - 1) / 32;
    int count = 0;
    for (int partner = from; partner < to; partner += step, count++) {
      addSlope(partner, mate[partner], sum);
    }
    for (int axis = 0; axis < dimensions; axis++) {
      boxes[box * stride + AXES + AXIS * axis + SLOPE] = rounded(sum[axis] / count);
    }
    lowerPlane(box * stride, from, to);
  }

  /** Returns the first partner of a box. */
  final int start(int box) {
    int height = height(box);
    return ((box << height) - firstLeaf) << leafShift;
  }

  final boolean isEmpty(int box) {
    return start(box) >= lift.length;
  }

  private int end(int box) {
    return Math.min(lift.length, start(box) + (1 << (height(box) + leafShift)));
  }

  private int height(int box) {
    return Integer.numberOfLeadingZeros(box) - Integer.numberOfLeadingZeros(firstLeaf);
  }

  private void lowerPlane(int at, int from, int to) {
    int[] y = level.target.coordinates;
    double offset = Double.POSITIVE_INFINITY;
    double least = Double.POSITIVE_INFINITY;
    for (int partner = from; partner < to; partner++) {
      double above = lift[partner];
      if (above < least) {
        least = above;
      }
      int i = partner * dimensions;
      if (dimensions == 2) {
        above -= boxes[at + AXES + SLOPE] * y[i] + boxes[at + AXES + AXIS + SLOPE] * y[i + 1];
      } else {
        for (int axis = 0; axis < dimensions; axis++) {
          above -= boxes[at + AXES + AXIS * axis + SLOPE] * y[i + axis];
        }
      }
      if (above < offset) {
        offset = above;
      }
    }
    boxes[at + OFFSET] = offset;
    boxes[at + LEAST] = least;
  }

  /** Sets the extent of a box and of all boxes in it along one axis. */
  private void measure(int box, int axis) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    if (box >= firstLeaf) {
      for (int partner = start(box), end = end(box); partner < end; partner++) {
        low = Math.min(low, level.target.coordinates[partner * dimensions + axis]);
        high = Math.max(high, level.target.coordinates[partner * dimensions + axis]);
      }
    } else {
      for (int child = 2 * box; child <= 2 * box + 1 && !isEmpty(child); child++) {
        measure(child, axis);
        int at = child * stride + AXES + AXIS * axis;
        low = Math.min(low, boxes[at + CENTRE] - boxes[at + RADIUS]);
        high = Math.max(high, boxes[at + CENTRE] + boxes[at + RADIUS]);
      }
    }
    boxes[box * stride + AXES + AXIS * axis + CENTRE] = (low + high) / 2;
    boxes[box * stride + AXES + AXIS * axis + RADIUS] = (high - low) / 2;
  }
}
