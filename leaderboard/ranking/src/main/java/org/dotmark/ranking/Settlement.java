package org.dotmark.ranking;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dotmark.model.GroundCost;
import org.dotmark.referee.Verdict;
import org.dotmark.results.Result;
import org.dotmark.results.ResultBuilder;
import org.dotmark.results.Status;
import org.jspecify.annotations.Nullable;

/**
 * Holds a feasible answer against the optimum. The host does this after the referee, and a merge
 * does it again with its own optima. Costs are in pixels.
 */
public final class Settlement {
  private Settlement() {}

  /** Converts a cost from the ground cost's own unit to the one that results use. */
  public static BigDecimal inPixels(BigDecimal cost, GroundCost groundCost) {
    return cost.divide(BigDecimal.valueOf(groundCost.scale()));
  }

  /** Returns whether a result proves a cost to be above the optimum, or below it. */
  public static boolean disproves(Result result, BigDecimal optimum) {
    BigDecimal upper = isBounded(result) ? result.upperCost() : result.cost();
    BigDecimal lower = result.lowerCost();
    return (upper != null && upper.compareTo(optimum) < 0)
        || (lower != null && lower.compareTo(optimum) > 0);
  }

  /** Returns the result with its status and errors. It must not disprove the optimum. */
  public static Result settle(Result result, BigDecimal optimum, GroundCost groundCost) {
    ResultBuilder settled = ResultBuilder.builder(result).reason(null);
    if (isBounded(result)) {
      return withErrors(settled, result, optimum, groundCost).status(Status.APPROXIMATE).build();
    }
    BigDecimal cost = requireNonNull(result.cost());
    if (cost.compareTo(optimum) == 0) {
      return settled.status(Status.OPTIMAL).build();
    }
    String reason =
        "the plan costs %s, but the optimum is %s"
            .formatted(cost.toPlainString(), optimum.toPlainString());
    return settled.status(Status.SUBOPTIMAL).reason(reason).build();
  }

  /** Returns whether a result has the bounds of an approximate answer. */
  static boolean isBounded(Result result) {
    return result.lowerCost() != null || result.upperCost() != null;
  }

  private static ResultBuilder withErrors(
      ResultBuilder settled, Result result, BigDecimal optimum, GroundCost groundCost) {
    BigDecimal scale = BigDecimal.valueOf(groundCost.scale());
    Verdict.Approximate bounds =
        new Verdict.Approximate(
            Optional.ofNullable(result.upperCost())
                .map(
                    upper ->
                        new Verdict.MeasuredPlan(
                            requireNonNull(result.cost()).multiply(scale).doubleValue(),
                            requireNonNull(result.precisionError()),
                            upper.multiply(scale))),
            Optional.ofNullable(result.lowerCost()).map(scale::multiply));
    BigInteger truth = optimum.multiply(scale).toBigInteger();
    OptionalDouble error = bounds.certifiedError(truth, groundCost);
    return settled
        .certifiedError(orNull(error))
        .relativeWassersteinError(orNull(bounds.relativeWassersteinError(truth, groundCost)))
        .note(error.isPresent() ? null : "the optimum is 0, so the relative error is undefined");
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? Double.valueOf(value.getAsDouble()) : null;
  }
}
