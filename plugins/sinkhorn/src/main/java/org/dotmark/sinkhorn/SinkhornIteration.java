package org.dotmark.sinkhorn;

import org.dotmark.transport.approximate.ApproximateLevel;
import org.dotmark.transport.support.Interrupts;
import org.dotmark.transport.support.ThreadTeam;

/**
 * Sinkhorn's iteration on one level, over-relaxed. Every few iterations the scalings are absorbed
 * and the kernel is made anew, from the two images in turn: a pixel that the sparse kernel has left
 * out as a column is a row the next time.
 */
final class SinkhornIteration {
  private static final int FIRST_BATCH = 8;
  private static final int MAX_BATCH = 32;

  /** More overshoot pays only in longer batches, so short ones take less. */
  private static final double OVERSHOOT = 0.9;

  /** On a smaller level, handing the values from core to core takes longer than it saves. */
  private static final int LEAST_SHARED_PIXELS = 1 << 12;

  private final SinkhornSide source;
  private final SinkhornSide target;
  private final int maxIterations;

  SinkhornIteration(
      ApproximateLevel level, double[] targetPotential, int maxIterations, ThreadTeam team) {
    this.maxIterations = maxIterations;
    int pixels = targetPotential.length;
    ThreadTeam sharing = pixels < LEAST_SHARED_PIXELS ? ThreadTeam.ALONE : team;
    source = new SinkhornSide(level.source(), new double[pixels], sharing);
    target = new SinkhornSide(level.target(), targetPotential, sharing);
  }

  /**
   * Doubles the number of iterations until the later half of them raise the entropic dual by less
   * than a tolerance, and returns that number.
   */
  int converge(double epsilon, double tolerance) {
    int done = 0;
    double gain = Double.POSITIVE_INFINITY;
    while (gain > tolerance && done < maxIterations) {
      int wanted = Math.max(2 * FIRST_BATCH, done);
      int batch = Math.min(MAX_BATCH, wanted / 2);
      gain = 0;
      for (int left = wanted; left > 0; left -= 2 * batch) {
        double first = iterate(target, source, epsilon, batch);
        gain += (done == 0 ? 0 : first) + iterate(source, target, epsilon, batch);
      }
      done += wanted;
    }
    return done;
  }

  /** Returns the target's potential, which the last kernel set at its empty pixels too. */
  double[] targetPotential() {
    return target.potential.clone();
  }

  /** Makes a kernel and scales it. Returns about how much that raised the entropic dual. */
  private static double iterate(
      SinkhornSide columns, SinkhornSide rows, double epsilon, int count) {
    columns.absorbInto(rows, epsilon);
    double overshoot = Math.min(OVERSHOOT, 1 - 3.0 / (count + 3));
    double overshot = 0;
    for (int iteration = 1; iteration < count; iteration++) {
      Interrupts.check();
      overshot += columns.fitAsColumns(rows, overshoot) + rows.fitAsRows(columns, overshoot);
    }
    double last = columns.fitAsColumns(rows, 0) + rows.endAsRows(columns, epsilon);
    return epsilon * ((1 - overshoot * overshoot) * overshot + last) / 2;
  }
}
