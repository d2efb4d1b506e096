package org.dotmark.transport.approximate;

import org.dotmark.model.Problem;
import org.dotmark.transport.support.ThreadTeam;

/**
 * A problem at one resolution, with costs in its own pixels. The target is held by rows and the
 * source by columns, so that a separable transform leads from either to the other with one
 * transposition. A potential is laid out as its image is.
 */
public record ApproximateLevel(ShareImage source, ShareImage target) {
  /** Returns the problem at its full resolution, for work on one thread. */
  public static ApproximateLevel of(Problem problem) {
    return of(problem, ThreadTeam.ALONE);
  }

  static ApproximateLevel of(Problem problem, ThreadTeam team) {
    return new ApproximateLevel(
        ShareImage.byColumns(problem.source(), team), ShareImage.byRows(problem.target(), team));
  }

  ApproximateLevel halved() {
    return new ApproximateLevel(source.halved(), target.halved());
  }

  int side() {
    return Math.max(target.lines, target.length);
  }

  /** Returns a target potential with no lower a bound, and a value at each empty pixel too. */
  double[] tightened(double[] potential) {
    return SquaredCTransform.of(source, SquaredCTransform.of(target, potential));
  }

  /** Returns the bound on the mean cost that a target potential proves, but for rounding. */
  public double lowerBound(double[] potential) {
    return target.mean(potential) + SquaredCTransform.mean(target, potential, source);
  }
}
