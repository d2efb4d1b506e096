package org.dotmark.referee;

import java.util.Optional;
import org.dotmark.model.Plan;
import org.dotmark.model.TransportProblem;

/** Checks that a plan moves exactly the source onto exactly the target. */
final class FeasibilityCheck {
  private FeasibilityCheck() {}

  static Optional<String> fault(Geometry geometry, Plan plan) {
    TransportProblem problem = geometry.problem();
    boolean feasible =
        geometry
            .threads()
            .both(
                2L * plan.size(),
                () -> meets(problem.sourceMasses(), plan, true),
                () -> meets(problem.targetMasses(), plan, false),
                Boolean::logicalAnd);
    return feasible ? Optional.empty() : Optional.of(firstFault(geometry, plan));
  }

  /**
   * Checks one marginal. Counting down, and never below zero, leaves no sum that could overflow.
   */
  private static boolean meets(long[] left, Plan plan, boolean atSources) {
    for (int move = 0; move < plan.size(); move++) {
      int place = atSources ? plan.source(move) : plan.target(move);
      long mass = plan.mass(move);
      if (place < 0 || place >= left.length || mass < 0 || mass > left[place]) {
        return false;
      }
      left[place] -= mass;
    }
    for (long mass : left) {
      if (mass != 0) {
        return false;
      }
    }
    return true;
  }

  /** Goes through an infeasible plan in its order, to name what is wrong first. */
  private static String firstFault(Geometry geometry, Plan plan) {
    long[] supply = geometry.problem().sourceMasses();
    long[] demand = geometry.problem().targetMasses();
    for (int move = 0; move < plan.size(); move++) {
      int source = plan.source(move);
      int target = plan.target(move);
      long mass = plan.mass(move);
      Optional<String> badIndex = indexFault(geometry, move, source, target);
      if (badIndex.isPresent()) {
        return badIndex.get();
      }
      if (mass < 0) {
        return "move " + move + " has the negative mass " + mass;
      }
      if (mass > supply[source]) {
        return "source %s sends more than its mass of %s"
            .formatted(geometry.sourceName(source), geometry.sourceMass(source));
      }
      if (mass > demand[target]) {
        return "target %s receives more than its mass of %s"
            .formatted(geometry.targetName(target), geometry.targetMass(target));
      }
      supply[source] -= mass;
      demand[target] -= mass;
    }
    // The totals are equal, so once all supply is sent, all demand is met.
    for (int source = 0; source < supply.length; source++) {
      if (supply[source] != 0) {
        return "source %s keeps %s of its mass of %s"
            .formatted(geometry.sourceName(source), supply[source], geometry.sourceMass(source));
      }
    }
    throw new AssertionError("a plan that misses a marginal has a fault");
  }

  static Optional<String> indexFault(Geometry geometry, int move, int source, int target) {
    TransportProblem problem = geometry.problem();
    if (source >= 0 && source < problem.sources() && target >= 0 && target < problem.targets()) {
      return Optional.empty();
    }
    return Optional.of("move " + move + " goes " + geometry.strayMove(source, target));
  }
}
