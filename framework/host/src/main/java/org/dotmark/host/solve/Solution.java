package org.dotmark.host.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dotmark.host.discovery.Entrant;
import org.dotmark.host.judge.Ruling;
import org.dotmark.host.session.Attempt;
import org.dotmark.host.session.Contestant;
import org.dotmark.host.session.Limits;
import org.dotmark.model.Answer;
import org.dotmark.model.Problem;

/** One problem, one solver's attempt at it, and the ruling. */
public record Solution(Problem problem, Entrant solver, Attempt attempt, Ruling ruling) {

  public static Solution find(Workbench bench, Entrant solver, Problem problem, Limits limits) {
    Attempt attempt;
    try (Contestant contestant = bench.contestant(solver, limits)) {
      attempt = contestant.attempt(problem);
    }
    return new Solution(problem, solver, attempt, bench.rule(solver, problem, attempt));
  }

  /** Returns the answer if it counts. */
  public Optional<Answer> answer() {
    return ruling.status().solved() && attempt instanceof Attempt.Answered answered
        ? Optional.of(answered.answer())
        : Optional.empty();
  }

  /** Returns the Wasserstein distance in pixels, with each image scaled to mass 1. */
  public OptionalDouble distance() {
    BigDecimal cost = ruling.cost();
    if (cost == null || !ruling.status().solved()) {
      return OptionalDouble.empty();
    }
    BigDecimal total = BigDecimal.valueOf(problem.source().total());
    double mean = cost.divide(total, MathContext.DECIMAL128).doubleValue();
    return OptionalDouble.of(Math.pow(mean, 1.0 / problem.groundCost().power()));
  }
}
