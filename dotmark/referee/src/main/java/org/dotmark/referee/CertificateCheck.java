package org.dotmark.referee;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToLongFunction;
import org.dotmark.model.Plan;
import org.dotmark.model.Potentials;
import org.dotmark.model.TransportProblem;

/**
 * Checks that potentials prove a feasible plan optimal: u(x) + v(y) is at most c(x, y) for all
 * places with mass, and equals it wherever the plan moves mass. The second condition says that the
 * dual value equals the plan's cost, without forming a sum that could overflow.
 */
final class CertificateCheck {
  /** Keeps every sum and difference of two potentials and a cost within a long. */
  private static final long MAX_POTENTIAL = 1L << 61;

  static final int STEPS_PER_MOVE = 4;

  /** Of some moves: the cost, and the first that is not tight, which ends the sum. */
  private record Priced(WideSum cost, OptionalInt slack) {}

  private CertificateCheck() {}

  /**
   * If there is no flaw, the plan's cost has been added to the sum, which spares a pass over it.
   */
  static Optional<String> flaw(Geometry geometry, Plan plan, Potentials potentials, WideSum sum) {
    TransportProblem problem = geometry.problem();
    long[] u = potentials.source();
    long[] v = potentials.target();
    if (u.length != problem.sources() || v.length != problem.targets()) {
      return Optional.of(
          "there are %s and %s for %s".formatted(u.length, v.length, geometry.allPlaces()));
    }
    if (tooLarge(geometry, geometry::sourceMass, u)
        || tooLarge(geometry, geometry::targetMass, v)) {
      return Optional.of("one is beyond 2^61");
    }
    List<Priced> parts =
        geometry
            .threads()
            .mapRanges(
                plan.size(), STEPS_PER_MOVE, (from, to) -> priced(problem, plan, u, v, from, to));
    for (Priced part : parts) {
      if (part.slack.isPresent()) {
        int move = part.slack.getAsInt();
        return Optional.of(
            "u + v differs from the cost of the move from %s to %s"
                .formatted(
                    geometry.sourceName(plan.source(move)),
                    geometry.targetName(plan.target(move))));
      }
      sum.add(part.cost);
    }
    return geometry.firstViolated(plan, u, v).stream()
        .mapToObj(source -> "u + v exceeds the cost of a move from " + geometry.sourceName(source))
        .findAny();
  }

  private static Priced priced(
      TransportProblem problem, Plan plan, long[] u, long[] v, int from, int to) {
    WideSum sum = new WideSum();
    for (int move = from; move < to; move++) {
      int source = plan.source(move);
      int target = plan.target(move);
      long cost = problem.cost(source, target);
      sum.add(plan.mass(move), cost);
      if (plan.mass(move) > 0 && u[source] + v[target] != cost) {
        return new Priced(sum, OptionalInt.of(move));
      }
    }
    return new Priced(sum, OptionalInt.empty());
  }

  private static boolean tooLarge(Geometry geometry, IntToLongFunction mass, long[] potential) {
    return geometry
        .threads()
        .first(
            potential.length,
            1,
            place ->
                (potential[place] > MAX_POTENTIAL || potential[place] < -MAX_POTENTIAL)
                    && mass.applyAsLong(place) > 0)
        .isPresent();
  }
}
