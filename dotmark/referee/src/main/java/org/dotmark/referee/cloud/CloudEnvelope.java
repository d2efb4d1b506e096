package org.dotmark.referee.cloud;

import java.util.OptionalInt;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.Plan;
import org.dotmark.referee.threads.JudgingThreads;

/**
 * The least height(y) + c(x, y) over some targets y, at some sources x. All values are in the fixed
 * point of {@link CloudBounds#bits}, and all arrays go by the points' own numbers.
 */
public sealed interface CloudEnvelope permits LineEnvelope, TreeEnvelope {
  /**
   * Prepares for the search.
   *
   * @param sources not empty, and rising
   * @param targets likewise
   * @param heights from 0 to the largest cost
   */
  static CloudEnvelope of(
      CloudProblem problem,
      CloudBounds bounds,
      int[] sources,
      int[] targets,
      long[] heights,
      JudgingThreads threads) {
    return problem.dimensions() == 1
        ? new LineEnvelope(problem, bounds, sources, targets, heights, threads)
        : new TreeEnvelope(new TreeSearch(problem, bounds, sources, targets, heights, threads));
  }

  /** Returns the envelope, with 0 at the sources that were left out. */
  long[] values();

  /**
   * Returns the first source at which the envelope is below a ceiling.
   *
   * @param ceilings not in fixed point, and from 0 to 1 above the largest cost; 0 at the sources
   *     that were left out
   * @param guide moves on which the ceilings are met; only the time depends on it
   */
  OptionalInt firstBelow(long[] ceilings, Plan guide);
}
