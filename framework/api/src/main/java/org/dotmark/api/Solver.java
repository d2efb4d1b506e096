package org.dotmark.api;

import org.dotmark.model.Answer;
import org.dotmark.model.Problem;
import org.pf4j.ExtensionPoint;

/**
 * An optimal transport solver. An implementation is a public class with a public constructor
 * without arguments, annotated with {@link org.pf4j.Extension} and {@link SolverInfo}.
 *
 * <p>One instance lives in a JVM of its own and is called from one thread: {@link #prepare} once,
 * then {@link #solve} on warm-up problems and on timed ones.
 */
public interface Solver extends ExtensionPoint {
  /**
   * Gets ready, outside the clock. Read parameters and load native libraries here.
   *
   * @throws SolverUnavailableException if a library or a licence is missing
   */
  default void prepare(Settings settings) throws Exception {}

  /**
   * Solves one problem, on the clock.
   *
   * @throws UnsupportedProblemException to decline this problem
   */
  Answer solve(Problem problem) throws Exception;
}
