package org.dotmark.referee;

import java.util.Locale;
import java.util.Optional;
import org.dotmark.model.RealPlan;

/** Checks and measures a real-valued plan, whose moves go between points or pixel centres. */
final class RealPlanCheck {
  private RealPlanCheck() {}

  /** Returns the first move that leaves the places, or whose mass is no mass. */
  static Optional<String> badMove(Geometry geometry, RealPlan plan) {
    return geometry
        .threads()
        .first(plan.size(), 1, move -> fault(geometry, plan, move).isPresent())
        .stream()
        .mapToObj(move -> fault(geometry, plan, move).orElseThrow())
        .findAny();
  }

  private static Optional<String> fault(Geometry geometry, RealPlan plan, int move) {
    Optional<String> badIndex =
        FeasibilityCheck.indexFault(geometry, move, plan.source(move), plan.target(move));
    double mass = plan.mass(move);
    return badIndex.isPresent() || (Double.isFinite(mass) && mass >= 0)
        ? badIndex
        : Optional.of("move " + move + " has the mass " + mass);
  }

  static Optional<String> imprecision(double precisionError) {
    if (precisionError > Referee.MAX_PRECISION_ERROR) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "the precision error is %.3g, above the bound of %s",
              precisionError,
              Referee.MAX_PRECISION_ERROR));
    }
    return Optional.empty();
  }

  /** Measures a plan that has no fault. */
  static Verdict.MeasuredPlan measure(Geometry geometry, RealPlan plan, double precisionError) {
    return geometry
        .threads()
        .both(
            2L * CertificateCheck.STEPS_PER_MOVE * plan.size(),
            () -> UpperBound.of(geometry, plan),
            () -> cost(geometry, plan),
            (bound, cost) -> new Verdict.MeasuredPlan(cost, precisionError, bound));
  }

  /** A sum of doubles depends on its order, so no such sum here is cut into ranges. */
  private static double cost(Geometry geometry, RealPlan plan) {
    double cost = 0;
    for (int move = 0; move < plan.size(); move++) {
      cost += plan.mass(move) * geometry.problem().cost(plan.source(move), plan.target(move));
    }
    return cost;
  }

  /** Takes a plan without a bad move. */
  static double precisionError(Geometry geometry, RealPlan plan) {
    double[] sent = new double[geometry.problem().sources()];
    double[] received = new double[geometry.problem().targets()];
    geometry
        .threads()
        .both(
            2L * plan.size(),
            () -> {
              for (int move = 0; move < plan.size(); move++) {
                sent[plan.source(move)] += plan.mass(move);
              }
            },
            () -> {
              for (int move = 0; move < plan.size(); move++) {
                received[plan.target(move)] += plan.mass(move);
              }
            });
    double misplaced = 0;
    for (int place = 0; place < Math.max(sent.length, received.length); place++) {
      if (place < sent.length) {
        misplaced += Math.abs(sent[place] - (double) geometry.sourceMass(place));
      }
      if (place < received.length) {
        misplaced += Math.abs(received[place] - (double) geometry.targetMass(place));
      }
    }
    return misplaced / (2.0 * geometry.problem().total());
  }
}
