package org.dotmark.aha;

import java.util.function.DoubleFunction;

/**
 * The line search of Moré and Thuente (1994). It extrapolates until an interval holds a step that
 * meets the strong Wolfe conditions, then shrinks the interval by safeguarded interpolation.
 */
final class LineSearch {
  static final double SUFFICIENT_DECREASE = 1e-4;
  static final double SUFFICIENT_FLATTENING = 0.9;

  private static final int MAX_TRIALS = 40;
  private static final double MIN_EXTRAPOLATION = 1.1;
  private static final double MAX_EXTRAPOLATION = 4;

  /** An interval that two trials do not shrink to this share is bisected. */
  private static final double SHRINKAGE = 0.66;

  /** The function and its derivative at one step along the line. */
  record Sample(double step, double value, double slope) {
    /** Returns this sample of the function less a line through the origin. */
    Sample less(double lineSlope) {
      return new Sample(step, value - lineSlope * step, slope - lineSlope);
    }
  }

  /** The end of the interval with the least value. Its slope falls towards the other end. */
  private Sample best;

  private Sample other;
  private boolean bracketed;
  private double lastWidth = Double.POSITIVE_INFINITY;
  private double earlierWidth = Double.POSITIVE_INFINITY;

  private LineSearch(Sample start) {
    best = start;
    other = start;
  }

  /** Searches from the step 1. If it returns true, the last sample that it took is acceptable. */
  static boolean finds(Sample start, DoubleFunction<Sample> line) {
    if (!(start.slope < 0)) {
      return false;
    }
    LineSearch search = new LineSearch(start);
    double demandedSlope = SUFFICIENT_DECREASE * start.slope;
    double tilt = demandedSlope;
    double step = 1;
    for (int trials = 0; trials < MAX_TRIALS && search.admits(step); trials++) {
      Sample trial = line.apply(step);
      if (trial.value - start.value <= demandedSlope * step) {
        if (Math.abs(trial.slope) <= -SUFFICIENT_FLATTENING * start.slope) {
          return true;
        }
        if (trial.slope > 0) {
          tilt = 0;
        }
      }
      step = search.narrow(trial, tilt);
    }
    return false;
  }

  private boolean admits(double step) {
    return bracketed ? (step - best.step) * (other.step - step) > 0 : step > best.step;
  }

  /** Takes a trial into the interval and returns the next step, judging by the tilted function. */
  private double narrow(Sample trial, double tilt) {
    Sample low = best.less(tilt);
    Sample tilted = trial.less(tilt);
    double next;
    if (tilted.value > low.value) {
      next = afterRise(low, tilted);
      other = trial;
      bracketed = true;
    } else if (tilted.slope * low.slope < 0) {
      next = farther(trial.step, cubicMinimum(low, tilted), secantMinimum(low, tilted));
      other = best;
      best = trial;
      bracketed = true;
    } else {
      next = bracketed ? onwardWithin(low, tilted, other.less(tilt)) : onward(low, tilted);
      best = trial;
    }
    if (!bracketed) {
      return next;
    }
    double width = Math.abs(other.step - best.step);
    boolean slow = width >= SHRINKAGE * earlierWidth;
    earlierWidth = lastWidth;
    lastWidth = width;
    return slow || !admits(next) ? (best.step + other.step) / 2 : next;
  }

  private static double afterRise(Sample low, Sample trial) {
    double cubic = cubicMinimum(low, trial);
    double quadratic = quadraticMinimum(low, trial);
    boolean cubicIsNearer = Math.abs(cubic - low.step) < Math.abs(quadratic - low.step);
    return cubicIsNearer ? cubic : (cubic + quadratic) / 2;
  }

  /** Extrapolates while the function still falls and nothing bounds the step. */
  private static double onward(Sample low, Sample trial) {
    double stride = trial.step - low.step;
    double longest = trial.step + MAX_EXTRAPOLATION * stride;
    if (Math.abs(trial.slope) >= Math.abs(low.slope)) {
      return longest;
    }
    double guess = Math.max(cubicBeyond(low, trial, longest), secantMinimum(low, trial));
    return Math.max(trial.step + MIN_EXTRAPOLATION * stride, Math.min(longest, guess));
  }

  /** Moves on from a trial where the function still falls, towards the interval's far end. */
  private static double onwardWithin(Sample low, Sample trial, Sample end) {
    if (Math.abs(trial.slope) >= Math.abs(low.slope)) {
      return cubicMinimum(trial, end);
    }
    double guess = nearer(trial.step, cubicBeyond(low, trial, end.step), secantMinimum(low, trial));
    return nearer(trial.step, guess, trial.step + SHRINKAGE * (end.step - trial.step));
  }

  private static double cubicBeyond(Sample low, Sample trial, double otherwise) {
    double cubic = cubicMinimum(low, trial);
    return (cubic - trial.step) * (trial.step - low.step) > 0 ? cubic : otherwise;
  }

  /** Fits both values and both slopes. Returns NaN if that cubic has no local minimum. */
  private static double cubicMinimum(Sample a, Sample b) {
    double span = b.step - a.step;
    double bend = a.slope + b.slope - 3 * (b.value - a.value) / span;
    double root = Math.copySign(Math.sqrt(bend * bend - a.slope * b.slope), span);
    return b.step - span * (b.slope + root - bend) / (b.slope - a.slope + 2 * root);
  }

  /** Fits both values and the first slope. */
  private static double quadraticMinimum(Sample a, Sample b) {
    double span = b.step - a.step;
    return a.step + span * a.slope / (2 * (a.slope - (b.value - a.value) / span));
  }

  /** Fits both slopes. */
  private static double secantMinimum(Sample a, Sample b) {
    return a.step + (b.step - a.step) * a.slope / (a.slope - b.slope);
  }

  private static double nearer(double origin, double first, double second) {
    return Math.abs(first - origin) < Math.abs(second - origin) ? first : second;
  }

  private static double farther(double origin, double first, double second) {
    return Math.abs(first - origin) >= Math.abs(second - origin) ? first : second;
  }
}
