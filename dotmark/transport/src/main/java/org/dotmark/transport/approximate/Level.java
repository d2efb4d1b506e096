package org.dotmark.transport.approximate;

import org.dotmark.model.Problem;

/**
 * A problem at one resolution, with costs in its own pixels. The target is held by rows and the
 * source by columns, so that a separable transform leads from either to the other with one
 * transposition. A potential is laid out as its image is.
 */
public record Level(Image source, Image target) {
  /** Returns the problem at its full resolution. */
  public static Level of(Problem problem) {
    return new Level(Image.byRows(problem.source()).transposed(), Image.byRows(problem.target()));
  }

  Level halved() {
    return new Level(source.halved(), target.halved());
  }

  int side() {
    return Math.max(target.lines, target.length);
  }

  /** Returns a target potential with no lower a bound, and a value at each empty pixel too. */
  double[] tightened(double[] potential) {
    return CTransform.of(source, CTransform.of(target, potential));
  }

  /** Returns the bound on the mean cost that a target potential proves, but for rounding. */
  public double lowerBound(double[] potential) {
    return target.mean(potential) + source.mean(CTransform.of(target, potential));
  }
}
