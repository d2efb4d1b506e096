package org.dotmark.host.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dotmark.host.competition.IsolationRequest;
import org.dotmark.host.discovery.InstalledSolver;
import org.dotmark.host.discovery.SolverDeclaration;
import org.dotmark.host.execution.SolverAttempt;
import org.dotmark.host.isolation.Isolation;
import org.dotmark.host.isolation.ResourceUsage;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Plan;
import org.dotmark.model.ProblemKind;
import org.dotmark.results.Result;
import org.dotmark.results.ResultStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two units each move one pixel, at a cost of 2. Moving one of them two pixels costs 4. */
class ResultAssemblerTest {
  @TempDir Path cache;
  private Optional<BigInteger> reference = Optional.of(BigInteger.TWO);

  private Result assemble(boolean exact, SolverAttempt attempt) {
    SolverDeclaration declared =
        new SolverDeclaration(
            "s",
            "s",
            "1",
            exact,
            false,
            List.of(GroundCost.SQUARED_EUCLIDEAN),
            List.of(ProblemKind.IMAGES),
            List.of(),
            "",
            "",
            "",
            "");
    InstalledSolver solver =
        new InstalledSolver(
            declared,
            null,
            Map.of(),
            exact ? OptionalDouble.empty() : OptionalDouble.of(0.1),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());
    IsolationRequest none = IsolationRequest.DEFAULT.inMode(IsolationRequest.Mode.OFF);
    return new ResultAssembler(
            new ProvenOptima((problem, cpus) -> reference, cache),
            Isolation.probe(none, List.of(), false))
        .assemble(solver, ProvenOptimaTest.PROBLEM, attempt, JudgingCpus.ONE);
  }

  private Result assemble(boolean exact, Answer answer) {
    return assemble(
        exact, new SolverAttempt.Answered(answer, 0.5, Optional.of(new ResourceUsage(0.4, 1000))));
  }

  private static Answer plan(int firstTarget, int secondTarget) {
    Plan plan = new Plan();
    plan.add(0, firstTarget, 1);
    plan.add(1, secondTarget, 1);
    return Answer.exact(plan);
  }

  @Test
  void aProvenPlanNeedsNoReference() {
    reference = Optional.empty();
    Result result =
        assemble(
            true,
            plan(1, 2)
                .withPotentials(new long[] {1, -1, 0}, new long[] {0, 0, 2})
                .withCounter("pivots", 7));
    assertThat(result)
        .extracting(
            Result::status,
            Result::cost,
            Result::seconds,
            Result::cpuSeconds,
            Result::peakMemoryBytes,
            Result::counters)
        .containsExactly(
            ResultStatus.OPTIMAL, BigDecimal.valueOf(2), 0.5, 0.4, 1000L, Map.of("pivots", 7L));
  }

  @Test
  void aPlanWithoutProofIsHeldAgainstTheOptimum() {
    assertThat(assemble(true, plan(1, 2)))
        .extracting(Result::status, Result::reason)
        .containsExactly(ResultStatus.OPTIMAL, null);
    assertThat(assemble(true, plan(2, 1)))
        .extracting(Result::status, Result::reason)
        .containsExactly(ResultStatus.SUBOPTIMAL, "the plan costs 4, but the optimum is 2");
    assertThat(assemble(true, plan(1, 1)).status()).isEqualTo(ResultStatus.INFEASIBLE);
  }

  @Test
  void withoutAnOptimumTheAnswerIsUncheckedAndKeepsItsCost() {
    reference = Optional.empty();
    assertThat(assemble(true, plan(2, 1)))
        .extracting(Result::status, Result::cost)
        .containsExactly(ResultStatus.UNCHECKED, BigDecimal.valueOf(4));
  }

  @Test
  void anApproximatePlanOrPotentialGetsItsCertifiedError() {
    Result plan = assemble(false, plan(2, 1));
    assertThat(plan.status()).isEqualTo(ResultStatus.APPROXIMATE);
    assertThat(plan.accuracy()).isEqualTo(0.1);
    assertThat(plan.certifiedError()).isBetween(0.41421356237, 0.41421356238);

    Result zeros = assemble(false, Answer.fromPotential(new double[3]));
    assertThat(zeros.cost()).isNull();
    assertThat(zeros.certifiedError()).isBetween(0.29289321881, 0.2929);
  }

  @Test
  void anExactSolverMustGiveWholeMasses() {
    assertThat(assemble(true, Answer.fromPotential(new double[3])).status())
        .isEqualTo(ResultStatus.MALFORMED);
  }

  @Test
  void aFailureKeepsItsReasonAndOutput() {
    assertThat(
            assemble(
                true,
                new SolverAttempt.Failed(
                    ResultStatus.CRASHED, "fell", List.of("last words"), 1, Optional.empty())))
        .extracting(Result::status, Result::reason, Result::output)
        .containsExactly(ResultStatus.CRASHED, "fell", List.of("last words"));
  }
}
