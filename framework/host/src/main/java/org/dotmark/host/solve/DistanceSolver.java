package org.dotmark.host.solve;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import org.dotmark.host.competition.SolverLimits;
import org.dotmark.host.discovery.InstalledSolver;
import org.dotmark.host.execution.SolverSession;
import org.dotmark.masses.BoundedDistance;
import org.dotmark.masses.DistanceRange;
import org.dotmark.masses.RoundedPair;
import org.dotmark.masses.TrueBounds;
import org.dotmark.model.Answer;
import org.dotmark.model.Plan;
import org.dotmark.model.TransportProblem;
import org.dotmark.results.Result;
import org.dotmark.results.ResultBuilder;
import org.dotmark.results.ResultStatus;

/** The front door for the distance between a user's measures, which may need rounding. */
public final class DistanceSolver {
  private final PairSolver host;
  private final SolverLimits limits;

  public DistanceSolver(PairSolver host, SolverLimits limits) {
    this.host = host.judgingOn(limits.cores());
    this.limits = limits;
  }

  /** Solves with the quickest bundled solver. */
  public CertifiedDistance solve(RoundedPair pair) {
    TransportProblem problem = pair.problem();
    return solve(host.catalog().reference(problem.kind(), problem.groundCost()), pair);
  }

  /** Solves in a fresh worker, and again with finer masses if the bounds call for it. */
  public CertifiedDistance solve(InstalledSolver solver, RoundedPair pair) {
    SolvedPair judged;
    try (SolverSession session = host.session(solver, limits)) {
      judged = host.judge(session, pair.problem());
      if (solver.declared().exact()) {
        return refined(session, pair, host.settle(judged));
      }
    }
    return againstOptimum(pair, judged);
  }

  /** Solves to an accuracy with the quickest bundled solver, or failing that exactly. */
  public CertifiedDistance solveWithin(double accuracy, RoundedPair pair) {
    return host.catalog()
        .bounding(pair.problem().kind(), pair.problem().groundCost())
        .map(
            solver ->
                ownBoundsOr(
                    accuracy,
                    solver,
                    pair,
                    judged ->
                        judged.result().status() == ResultStatus.UNCHECKED
                            ? solve(pair)
                            : CertifiedDistance.failure(pair, judged.result())))
        .orElseGet(() -> solve(pair));
  }

  /** Solves to an accuracy. If the answer's own bounds prove it, the optimum is never computed. */
  public CertifiedDistance solveWithin(double accuracy, InstalledSolver solver, RoundedPair pair) {
    return solver.declared().exact()
        ? solve(solver, pair)
        : ownBoundsOr(accuracy, solver, pair, judged -> againstOptimum(pair, judged));
  }

  /**
   * Certifies an approximate answer that was computed elsewhere.
   *
   * @param answers gives the answer in the units of the pair, or of a finer one
   */
  public CertifiedDistance score(RoundedPair pair, Function<RoundedPair, Answer> answers) {
    SolvedPair judged = host.judge(pair.problem(), answers.apply(pair));
    if (pair.isExact() || judged.result().status() != ResultStatus.UNCHECKED) {
      return againstOptimum(pair, judged);
    }
    CertifiedDistance optimum = solve(pair);
    RoundedPair used = optimum.pair();
    if (used.problem().total() != pair.problem().total()) {
      judged = host.judge(used.problem(), answers.apply(used));
    }
    return against(optimum, used, judged);
  }

  private CertifiedDistance refined(SolverSession session, RoundedPair pair, SolvedPair solved) {
    if (solved.answer().isEmpty()) {
      return CertifiedDistance.failure(pair, solved.result());
    }
    Plan plan = pair.bestPlan(solved.answer().get().plan().orElseThrow());
    TrueBounds.Optimum proven =
        pair.bounds().ofOptimal(plan, inUnits(pair, requireNonNull(solved.result().cost())));
    if (proven.coarse()) {
      RoundedPair finer = pair.finer();
      SolvedPair again = host.solve(session, finer.problem());
      // A solver may refuse so large a total, or overflow on it. Its first answer stands then.
      if (again.answer().isPresent()) {
        double seconds = solved.result().seconds() + again.result().seconds();
        Result both = ResultBuilder.builder(again.result()).seconds(seconds).build();
        return refined(session, finer, new SolvedPair(again.problem(), both, again.answer()));
      }
    }
    return new CertifiedDistance(
        pair, solved.result(), Optional.of(Answer.exact(plan)), Optional.of(proven.distance()));
  }

  private CertifiedDistance ownBoundsOr(
      double accuracy,
      InstalledSolver solver,
      RoundedPair pair,
      Function<SolvedPair, CertifiedDistance> otherwise) {
    SolvedPair judged;
    try (SolverSession session = host.session(solver.askedFor(accuracy), limits)) {
      judged = host.judge(session, pair.problem());
    }
    if (judged.result().lowerCost() != null && judged.result().upperCost() != null) {
      AnswerBounds bounds = new AnswerBounds(pair, judged);
      DistanceRange range = new DistanceRange(bounds.lower(), bounds.upper());
      if (range.error() <= accuracy) {
        return bounds.proving(range);
      }
    }
    return otherwise.apply(judged);
  }

  /** Takes the optimum from the cache if nothing was rounded. Otherwise its plan is needed too. */
  private CertifiedDistance againstOptimum(RoundedPair pair, SolvedPair judged) {
    if (judged.result().status() != ResultStatus.UNCHECKED) {
      return CertifiedDistance.failure(pair, judged.result());
    }
    if (!pair.isExact()) {
      return against(solve(pair), pair, judged);
    }
    SolvedPair settled = host.settle(judged);
    if (settled.answer().isEmpty()) {
      return CertifiedDistance.failure(pair, settled.result());
    }
    BigDecimal cost = inUnits(pair, host.optimum(pair.problem()));
    TrueBounds bounds = pair.bounds();
    return new AnswerBounds(pair, settled)
        .beside(BoundedDistance.near(bounds.distanceOf(cost), bounds.between(cost, cost)));
  }

  private static CertifiedDistance against(
      CertifiedDistance optimum, RoundedPair pair, SolvedPair judged) {
    if (judged.result().status() != ResultStatus.UNCHECKED) {
      return CertifiedDistance.failure(pair, judged.result());
    }
    return optimum.distance().map(new AnswerBounds(pair, judged)::beside).orElse(optimum);
  }

  /** Converts a result's cost to the ground cost's own unit. */
  static BigDecimal inUnits(RoundedPair pair, BigDecimal cost) {
    return cost.multiply(BigDecimal.valueOf(pair.problem().groundCost().scale()));
  }
}
