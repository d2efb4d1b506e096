package org.dotmark.host.judging;

import com.google.inject.Inject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.dotmark.host.discovery.InstalledSolver;
import org.dotmark.host.execution.SolverAttempt;
import org.dotmark.host.isolation.Isolation;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.TransportProblem;
import org.dotmark.ranking.CostSettlement;
import org.dotmark.referee.Referee;
import org.dotmark.referee.Verdict;
import org.dotmark.results.EnforcedIsolation;
import org.dotmark.results.Result;
import org.dotmark.results.ResultBuilder;
import org.dotmark.results.ResultStatus;

/** The one way from an attempt to a result. The caller adds where it was made. Thread-safe. */
public final class ResultAssembler {
  private static final MathContext DOWN = new MathContext(34, RoundingMode.FLOOR);
  private static final MathContext UP = new MathContext(34, RoundingMode.CEILING);

  private final ProvenOptima optima;
  private final EnforcedIsolation enforced;

  @Inject
  public ResultAssembler(ProvenOptima optima, Isolation isolation) {
    this.optima = optima;
    this.enforced = isolation.enforced();
  }

  /** Judges an attempt, and holds it against the optimum, which may be computed on the CPUs. */
  public Result assemble(
      InstalledSolver solver, TransportProblem problem, SolverAttempt attempt, JudgingCpus cpus) {
    Result result = settle(judge(solver, problem, attempt, cpus), problem, cpus);
    return attempt
        .note()
        .map(note -> result.note() == null ? note : result.note() + "; " + note)
        .map(note -> ResultBuilder.builder(result).note(note).build())
        .orElse(result);
  }

  /** Holds what the referee has left unchecked against the optimum. */
  public Result settle(Result judged, TransportProblem problem, JudgingCpus cpus) {
    if (judged.status() != ResultStatus.UNCHECKED) {
      return judged;
    }
    GroundCost cost = problem.groundCost();
    Predicate<BigDecimal> plausible =
        optimum ->
            !CostSettlement.disproves(judged, optimum)
                && CostSettlement.settle(judged, optimum, cost).status().solved();
    return optima
        .of(problem, plausible, cpus)
        .map(optimum -> CostSettlement.settle(judged, optimum, cost))
        .orElse(judged);
  }

  /** Returns what the referee alone finds. An answer that needs the optimum is left unchecked. */
  public Result judge(
      InstalledSolver solver, TransportProblem problem, SolverAttempt attempt, JudgingCpus cpus) {
    ResultBuilder result = blank().solver(solver.id()).seconds(attempt.seconds());
    solver.accuracy().ifPresent(result::accuracy);
    attempt
        .usage()
        .ifPresent(used -> result.cpuSeconds(used.cpuSeconds()).peakMemoryBytes(used.peakBytes()));
    if (attempt instanceof SolverAttempt.Failed failed) {
      result.output(failed.output().isEmpty() ? null : failed.output());
      return result.status(failed.status()).reason(failed.reason()).build();
    }
    Answer answer = ((SolverAttempt.Answered) attempt).answer();
    result.counters(answer.counters());
    if (!solver.declared().exact()) {
      return with(result, problem, Referee.judgeAsApproximate(problem, answer, cpus.threads()));
    }
    if (answer.plan().isEmpty()) {
      String reason = "gave no plan of whole masses, but is declared as an exact solver";
      return result.status(ResultStatus.MALFORMED).reason(reason).build();
    }
    return with(result, problem, Referee.judge(problem, answer, cpus.threads()));
  }

  /** Judges an approximate answer that no solver here gave. */
  public Result judge(TransportProblem problem, Answer answer, JudgingCpus cpus) {
    return with(
        blank().solver(""), problem, Referee.judgeAsApproximate(problem, answer, cpus.threads()));
  }

  /** Returns the result of an attempt that is not made. */
  public Result spared(InstalledSolver solver, String reason) {
    ResultBuilder result = blank().solver(solver.id()).status(ResultStatus.SPARED).reason(reason);
    solver.accuracy().ifPresent(result::accuracy);
    return result.build();
  }

  private ResultBuilder blank() {
    return ResultBuilder.builder().imageClass("").machine("").enforced(enforced).counters(Map.of());
  }

  private Result with(ResultBuilder result, TransportProblem problem, Verdict verdict) {
    UnaryOperator<BigDecimal> inPixels =
        cost -> CostSettlement.inPixels(cost, problem.groundCost());
    if (verdict instanceof Verdict.Optimal optimal) {
      optima.remember(problem, optimal.cost());
      result.cost(inPixels.apply(new BigDecimal(optimal.cost()))).note(optimal.note());
      return result.status(ResultStatus.OPTIMAL).build();
    } else if (verdict instanceof Verdict.Infeasible infeasible) {
      return result.status(ResultStatus.INFEASIBLE).reason(infeasible.reason()).build();
    } else if (verdict instanceof Verdict.Unproven unproven) {
      result.cost(inPixels.apply(new BigDecimal(unproven.cost()))).note(unproven.flaw());
    } else if (verdict instanceof Verdict.Approximate near) {
      near.lowerBound().ifPresent(bound -> result.lowerCost(inPixels.apply(bound).round(DOWN)));
      near.plan()
          .ifPresent(
              plan ->
                  result
                      .cost(BigDecimal.valueOf(plan.cost() / problem.groundCost().scale()))
                      .precisionError(plan.precisionError())
                      .upperCost(inPixels.apply(plan.upperBound()).round(UP)));
    }
    return result
        .status(ResultStatus.UNCHECKED)
        .reason("the optimum could not be computed")
        .build();
  }
}
