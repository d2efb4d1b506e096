package org.dotmark.referee;

import org.dotmark.model.TransportProblem;
import org.dotmark.referee.threads.JudgingThreads;

/**
 * Extends a certificate to the pixels or points without mass, by two c-transforms. The values at
 * those with mass stay as they are, since each of those lies on a move of the plan.
 */
public final class FullPotentials {
  private FullPotentials() {}

  /** Returns the largest u that is feasible beside v at the targets with mass. */
  public static long[] source(TransportProblem problem, long[] v, int threads) {
    try (JudgingThreads team = new JudgingThreads(threads)) {
      return Geometry.of(problem, team).transform(v);
    }
  }

  /** Returns the largest v that is feasible beside u at every source. */
  public static long[] target(TransportProblem problem, long[] u, int threads) {
    try (JudgingThreads team = new JudgingThreads(threads)) {
      return Geometry.of(problem, team).reverseTransform(u);
    }
  }
}
