package org.dotmark.host.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dotmark.model.Answer;
import org.dotmark.model.Problem;
import org.dotmark.results.Result;

/**
 * One problem, and how one solver did at it.
 *
 * @param answer present if it counts
 */
public record Solution(Problem problem, Result result, Optional<Answer> answer) {
  /** Returns the Wasserstein distance in pixels, with each image scaled to mass 1. */
  public OptionalDouble distance() {
    BigDecimal cost = result.cost();
    if (cost == null || !result.status().solved()) {
      return OptionalDouble.empty();
    }
    BigDecimal total = BigDecimal.valueOf(problem.source().total());
    double mean = cost.divide(total, MathContext.DECIMAL128).doubleValue();
    return OptionalDouble.of(Math.pow(mean, 1.0 / problem.groundCost().power()));
  }
}
