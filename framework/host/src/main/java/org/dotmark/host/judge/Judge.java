package org.dotmark.host.judge;

import com.google.inject.Inject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.dotmark.host.session.Attempt;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Plan;
import org.dotmark.model.Problem;
import org.dotmark.model.RealPlan;
import org.dotmark.referee.Referee;
import org.dotmark.referee.Verdict;
import org.dotmark.results.Status;

/** Rules on attempts. Thread-safe. */
public final class Judge {
  private final Optima optima;

  @Inject
  public Judge(Optima optima) {
    this.optima = optima;
  }

  /**
   * Rules on one attempt.
   *
   * @param exact whether the solver entered the exact division
   * @param cpu where to compute the optimum, if that is needed
   */
  public Ruling rule(Problem problem, Attempt attempt, boolean exact, OptionalInt cpu) {
    if (attempt instanceof Attempt.Failed failed) {
      return Ruling.against(failed.status(), failed.reason());
    }
    Answer answer = ((Attempt.Answered) attempt).answer();
    if (exact && answer.plan().isEmpty()) {
      return Ruling.against(
          Status.MALFORMED, "gave real-valued masses, but is declared as an exact solver");
    }
    Verdict verdict = Referee.judge(problem, exact ? answer : asApproximate(answer));
    if (verdict instanceof Verdict.Optimal proven) {
      optima.remember(problem, proven.cost());
    } else if (verdict instanceof Verdict.Unproven unproven) {
      verdict = unproven.against(optima.confirm(problem, unproven.cost(), cpu));
    }
    return ruling(problem, verdict, cpu);
  }

  private Ruling ruling(Problem problem, Verdict verdict, OptionalInt cpu) {
    GroundCost unit = problem.groundCost();
    if (verdict instanceof Verdict.Optimal optimal) {
      BigDecimal cost = inPixels(optimal.cost(), unit);
      return new Ruling(Status.OPTIMAL, null, optimal.note(), cost, null, null);
    }
    if (verdict instanceof Verdict.Suboptimal worse) {
      BigDecimal cost = inPixels(worse.cost(), unit);
      String reason =
          "the plan costs %s, but the optimum is %s"
              .formatted(cost.toPlainString(), inPixels(worse.optimum(), unit).toPlainString());
      return new Ruling(Status.SUBOPTIMAL, reason, null, cost, null, null);
    }
    if (verdict instanceof Verdict.Approximate near) {
      OptionalDouble error = near.relativeWassersteinError(optima.of(problem, cpu), unit);
      return new Ruling(
          Status.APPROXIMATE,
          null,
          error.isPresent() ? null : "the optimum is 0, so the relative error is undefined",
          BigDecimal.valueOf(near.cost() / unit.scale()),
          near.precisionError(),
          error.isPresent() ? Double.valueOf(error.getAsDouble()) : null);
    }
    return Ruling.against(Status.INFEASIBLE, ((Verdict.Infeasible) verdict).reason());
  }

  /** Converts a cost from the ground cost's own unit to the one that results use. */
  public static BigDecimal inPixels(BigInteger cost, GroundCost groundCost) {
    return new BigDecimal(cost).divide(BigDecimal.valueOf(groundCost.scale()));
  }

  private static Answer asApproximate(Answer answer) {
    Plan plan = answer.plan().orElse(null);
    if (plan == null) {
      return answer;
    }
    RealPlan real = new RealPlan();
    for (int move = 0; move < plan.size(); move++) {
      real.add(plan.source(move), plan.target(move), (double) plan.mass(move));
    }
    return Answer.approximate(real);
  }
}
