package org.dotmark.referee;

import java.util.OptionalInt;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.Plan;
import org.dotmark.model.Problem;
import org.dotmark.model.TransportProblem;
import org.dotmark.referee.threads.JudgingThreads;

/**
 * All that the referee's checks need to know of where the sources and targets lie: their names in
 * messages, and the searches that would otherwise go over all pairs.
 */
sealed interface Geometry permits GridGeometry, CloudGeometry {
  static Geometry of(TransportProblem problem, JudgingThreads threads) {
    return problem instanceof Problem images
        ? new GridGeometry(images, threads)
        : new CloudGeometry((CloudProblem) problem, threads);
  }

  TransportProblem problem();

  /** Returns the threads that the searches use, and that the checks may. */
  JudgingThreads threads();

  long sourceMass(int source);

  long targetMass(int target);

  /** Returns a source's number and place, such as "pixel 5 (x=1, y=2)". */
  String sourceName(int source);

  String targetName(int target);

  /** Returns how many sources and targets there are, such as "9 pixels". */
  String allPlaces();

  String allTargets();

  /** Says where a move goes, and that it leaves the numbers that exist. */
  String strayMove(int source, int target);

  /**
   * Returns the first source x with mass for which u(x) + v(y) is above c(x, y) at a target y with
   * mass.
   *
   * @param plan feasible, with u + v equal to the cost on each move; it only guides the search
   * @param u within 2^61 of 0 wherever there is mass, as v is
   */
  OptionalInt firstViolated(Plan plan, long[] u, long[] v);

  /** Returns, for every source x, the least c(x, y) - v(y) over the targets y with mass. */
  long[] transform(long[] v);

  /** Returns, for every target y, the least c(x, y) - u(x) over all sources x. */
  long[] reverseTransform(long[] u);

  /** Returns a cost that no pair exceeds. */
  long largestCost();

  /** Returns the number of binary places that {@link #fineTransform} works with. */
  int fineBits();

  /**
   * Returns, for each source x with mass, the least c(x, y) + depths[y] over the targets y with
   * mass, in fixed point.
   *
   * @param depths in fixed point, from 0 to the largest cost, and 0 at some target with mass
   */
  long[] fineTransform(long[] depths);

  /**
   * Returns at least the sources with supply and the targets with demand, in the order of one tour
   * that keeps near places together.
   */
  Tour tour(long[] supply, long[] demand);

  /** The stops of a tour, by side. */
  @SuppressWarnings("ArrayRecordComponent")
  record Tour(int[] sources, int[] targets) {}
}
