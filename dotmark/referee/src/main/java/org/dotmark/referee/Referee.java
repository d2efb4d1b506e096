package org.dotmark.referee;

import java.math.BigInteger;
import java.util.Optional;
import org.dotmark.model.Answer;
import org.dotmark.model.Plan;
import org.dotmark.model.Problem;

/** Judges answers. It trusts nothing in them, and computes every cost itself. */
public final class Referee {
  /** The largest share of the mass that an approximate answer may allocate wrongly. */
  public static final double MAX_PRECISION_ERROR = 1e-3;

  private Referee() {}

  /** Returns any verdict but {@code Suboptimal}, which takes {@link Verdict.Unproven#against}. */
  public static Verdict judge(Problem problem, Answer answer) {
    if (answer.plan().isEmpty()) {
      return RealPlanCheck.judge(problem, answer.realPlan().orElseThrow());
    }
    Plan plan = answer.plan().orElseThrow();
    Optional<String> fault = Feasibility.fault(problem, plan);
    if (fault.isPresent()) {
      return new Verdict.Infeasible(fault.get());
    }
    BigInteger cost = cost(problem, plan);
    if (answer.potentials().isEmpty()) {
      return new Verdict.Unproven(cost, null);
    }
    return Certificate.flaw(problem, plan, answer.potentials().orElseThrow())
        .<Verdict>map(flaw -> new Verdict.Unproven(cost, "unusable potentials: " + flaw))
        .orElse(new Verdict.Optimal(cost, null));
  }

  /** Sums in 128 bits, which is enough: a feasible plan moves under 2^63 at prices under 2^33. */
  private static BigInteger cost(Problem problem, Plan plan) {
    long high = 0;
    long low = 0;
    for (int move = 0; move < plan.size(); move++) {
      long price = problem.cost(plan.source(move), plan.target(move));
      long product = price * plan.mass(move);
      low += product;
      int carry = Long.compareUnsigned(low, product) < 0 ? 1 : 0;
      high += Math.multiplyHigh(price, plan.mass(move)) + carry;
    }
    return BigInteger.valueOf(high).shiftLeft(64).add(new BigInteger(Long.toUnsignedString(low)));
  }
}
