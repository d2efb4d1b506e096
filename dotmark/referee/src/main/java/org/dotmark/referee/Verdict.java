package org.dotmark.referee;

import java.math.BigInteger;
import java.util.OptionalDouble;
import org.dotmark.model.GroundCost;
import org.jspecify.annotations.Nullable;

/** The referee's finding. Costs are in the ground cost's own unit; see {@link GroundCost#scale}. */
public sealed interface Verdict {
  /**
   * A feasible plan of the least possible cost.
   *
   * @param note what was wrong with potentials that came with it
   */
  record Optimal(BigInteger cost, @Nullable String note) implements Verdict {}

  /** A feasible plan that costs more than the optimum. */
  record Suboptimal(BigInteger cost, BigInteger optimum) implements Verdict {}

  /** A plan that does not move the source onto the target. */
  record Infeasible(String reason) implements Verdict {}

  /**
   * A feasible plan without a valid certificate.
   *
   * @param flaw what was wrong with its potentials; null if it had none
   */
  record Unproven(BigInteger cost, @Nullable String flaw) implements Verdict {
    /** Settles the matter with an optimum whose own certificate was checked. */
    public Verdict against(BigInteger optimum) {
      if (cost.compareTo(optimum) < 0) {
        throw new IllegalArgumentException(
            "a feasible plan costs " + cost + ", less than the supposed optimum " + optimum);
      }
      return cost.equals(optimum) ? new Optimal(cost, flaw) : new Suboptimal(cost, optimum);
    }
  }

  /**
   * A real-valued plan within {@link Referee#MAX_PRECISION_ERROR}.
   *
   * @param precisionError the share of the mass that is wrongly allocated
   */
  record Approximate(double cost, double precisionError) implements Verdict {
    /** Returns the paper's RWE, which is undefined for a positive cost beside an optimum of 0. */
    public OptionalDouble relativeWassersteinError(BigInteger optimum, GroundCost groundCost) {
      if (optimum.signum() == 0) {
        return cost == 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
      }
      return OptionalDouble.of(
          Math.pow(cost / optimum.doubleValue(), 1.0 / groundCost.power()) - 1);
    }
  }
}
