package org.dotmark.pairs;

import java.math.BigDecimal;
import org.dotmark.masses.BoundedDistance;
import org.dotmark.masses.RawMeasure;
import org.dotmark.masses.RoundedPair;
import org.dotmark.masses.TrueBounds;
import org.dotmark.model.Answer;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Plan;
import org.dotmark.model.Potentials;
import org.dotmark.model.Problem;
import org.dotmark.model.TransportProblem;
import org.dotmark.referee.Referee;
import org.dotmark.referee.Verdict;
import org.dotmark.transport.cloud.CloudFlowMethod;
import org.dotmark.transport.euclidean.EuclideanMethod;
import org.dotmark.transport.gridflow.GridFlowMethod;
import org.dotmark.transport.multiscale.MultiscaleMethod;
import org.dotmark.transport.support.Interrupts;

/** A plan that the referee has proved optimal for a rounded pair, and what that proves. */
public record ProvenOptimum(
    RoundedPair pair, Plan plan, Potentials potentials, TrueBounds.Optimum proven) {

  /** Solves with the quickest method, and again with finer masses if the bounds call for it. */
  public static ProvenOptimum of(
      RawMeasure source, RawMeasure target, GroundCost cost, PairThreads threads) {
    RoundedPair pair = RoundedPair.of(source, target, cost);
    ProvenOptimum first = of(pair, threads);
    if (!first.proven.coarse()) {
      return first;
    }
    return of(pair.finer(), threads);
  }

  private static ProvenOptimum of(RoundedPair pair, PairThreads threads) {
    Answer answer = threads.solving(() -> solve(pair.problem(), threads.most()));
    return certify(pair, answer, threads.now());
  }

  private static Answer solve(TransportProblem problem, int threads) {
    Interrupts.check();
    if (!(problem instanceof Problem images)) {
      return CloudFlowMethod.solve((CloudProblem) problem, threads);
    }
    return switch (problem.groundCost()) {
      case SQUARED_EUCLIDEAN -> MultiscaleMethod.solve(images, threads);
      case EUCLIDEAN -> EuclideanMethod.solve(images, threads);
      case MANHATTAN, CHEBYSHEV -> GridFlowMethod.solve(images);
    };
  }

  /** Throws {@link IllegalStateException} unless the referee finds the answer optimal. */
  public static ProvenOptimum certify(RoundedPair pair, Answer answer, int threads) {
    Verdict verdict = Referee.judge(pair.problem(), answer, threads);
    Interrupts.check();
    if (!(verdict instanceof Verdict.Optimal optimal)) {
      throw new IllegalStateException(
          "the referee refused the solver's answer, which is a bug in DOTmark: " + verdict);
    }
    Plan plan = pair.bestPlan(answer.plan().orElseThrow());
    return new ProvenOptimum(
        pair,
        plan,
        answer.potentials().orElseThrow(),
        pair.bounds().ofOptimal(plan, new BigDecimal(optimal.cost())));
  }

  /** Returns the distance in pixels, or in the unit of the points' coordinates. */
  public BoundedDistance distance() {
    return proven.distance();
  }
}
