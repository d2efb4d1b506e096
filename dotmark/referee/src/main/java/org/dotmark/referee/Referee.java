package org.dotmark.referee;

import java.math.BigInteger;
import java.util.Optional;
import org.dotmark.model.Answer;
import org.dotmark.model.Plan;
import org.dotmark.model.RealPlan;
import org.dotmark.model.TransportProblem;
import org.dotmark.referee.threads.JudgingThreads;

/**
 * Judges answers. It trusts nothing in them, and computes every cost itself. A verdict is the same
 * on any number of threads.
 */
public final class Referee {
  /**
   * The largest share of the mass that an approximate plan may allocate wrongly. The referee moves
   * that share itself to prove an upper bound, so the limit also keeps it from doing a solver's
   * work.
   */
  public static final double MAX_PRECISION_ERROR = 1e-3;

  private Referee() {}

  /** Judges an exact answer, or an approximate one if it has no plan of whole masses. */
  public static Verdict judge(TransportProblem problem, Answer answer) {
    return judge(problem, answer, 1);
  }

  /** Does the same on the calling thread and on others that it starts, so many in all. */
  public static Verdict judge(TransportProblem problem, Answer answer, int threads) {
    try (JudgingThreads team = new JudgingThreads(threads)) {
      return judge(Geometry.of(problem, team), answer);
    }
  }

  static Verdict judge(Geometry geometry, Answer answer) {
    if (answer.plan().isEmpty()) {
      return judgeAsApproximate(geometry, answer);
    }
    Plan plan = answer.plan().orElseThrow();
    Optional<String> fault = FeasibilityCheck.fault(geometry, plan);
    if (fault.isPresent()) {
      return new Verdict.Infeasible(fault.get());
    }
    if (answer.potentials().isEmpty()) {
      return new Verdict.Unproven(cost(geometry, plan), null);
    }
    WideSum cost = new WideSum();
    Optional<String> flaw =
        CertificateCheck.flaw(geometry, plan, answer.potentials().orElseThrow(), cost);
    return flaw.isEmpty()
        ? new Verdict.Optimal(cost.value(), null)
        : new Verdict.Unproven(cost(geometry, plan), "unusable potentials: " + flaw.get());
  }

  /**
   * Judges the answer of an approximate solver, which may have whole masses too.
   *
   * @return {@code Approximate} or {@code Infeasible}
   */
  public static Verdict judgeAsApproximate(TransportProblem problem, Answer answer) {
    return judgeAsApproximate(problem, answer, 1);
  }

  /** Does the same on so many threads. */
  public static Verdict judgeAsApproximate(TransportProblem problem, Answer answer, int threads) {
    try (JudgingThreads team = new JudgingThreads(threads)) {
      return judgeAsApproximate(Geometry.of(problem, team), answer);
    }
  }

  static Verdict judgeAsApproximate(Geometry geometry, Answer answer) {
    Optional<RealPlan> plan = answer.plan().map(Referee::withRealMasses).or(answer::realPlan);
    Optional<String> badMove = plan.flatMap(moves -> RealPlanCheck.badMove(geometry, moves));
    if (badMove.isPresent()) {
      return new Verdict.Infeasible(badMove.get());
    }
    double misplaced = plan.map(moves -> RealPlanCheck.precisionError(geometry, moves)).orElse(0.0);
    Optional<double[]> potential = answer.realPotential();
    Optional<String> fault =
        RealPlanCheck.imprecision(misplaced)
            .or(() -> potential.flatMap(v -> LowerBound.fault(geometry, v)));
    if (fault.isPresent()) {
      return new Verdict.Infeasible(fault.get());
    }
    // The upper bound is made move by move, so it has one thread while the others find the lower.
    long moves = potential.isEmpty() ? 0 : plan.map(RealPlan::size).orElse(0);
    return geometry
        .threads()
        .both(
            CertificateCheck.STEPS_PER_MOVE * moves,
            () -> potential.map(v -> LowerBound.of(geometry, v)),
            () -> plan.map(real -> RealPlanCheck.measure(geometry, real, misplaced)),
            (lower, measured) -> new Verdict.Approximate(measured, lower));
  }

  private static RealPlan withRealMasses(Plan plan) {
    RealPlan real = new RealPlan();
    for (int move = 0; move < plan.size(); move++) {
      real.add(plan.source(move), plan.target(move), (double) plan.mass(move));
    }
    return real;
  }

  private static BigInteger cost(Geometry geometry, Plan plan) {
    TransportProblem problem = geometry.problem();
    return WideSum.of(
            geometry.threads(),
            plan.size(),
            CertificateCheck.STEPS_PER_MOVE,
            (sum, from, to) -> {
              for (int move = from; move < to; move++) {
                sum.add(plan.mass(move), problem.cost(plan.source(move), plan.target(move)));
              }
            })
        .value();
  }
}
