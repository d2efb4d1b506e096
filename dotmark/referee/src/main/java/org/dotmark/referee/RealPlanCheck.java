package org.dotmark.referee;

import java.util.Locale;
import java.util.Optional;
import org.dotmark.model.Problem;
import org.dotmark.model.RealPlan;

/** Prices a real-valued plan between pixel centres, and measures its precision error. */
final class RealPlanCheck {
  private RealPlanCheck() {}

  static Verdict judge(Problem problem, RealPlan plan) {
    double[] sent = new double[problem.pixels()];
    double[] received = new double[problem.pixels()];
    double cost = 0;
    for (int move = 0; move < plan.size(); move++) {
      int source = plan.source(move);
      int target = plan.target(move);
      double mass = plan.mass(move);
      Optional<String> badIndex = Feasibility.indexFault(problem, move, source, target);
      if (badIndex.isPresent()) {
        return new Verdict.Infeasible(badIndex.get());
      }
      if (!Double.isFinite(mass) || mass < 0) {
        return new Verdict.Infeasible("move " + move + " has the mass " + mass);
      }
      sent[source] += mass;
      received[target] += mass;
      cost += mass * problem.cost(source, target);
    }
    double misplaced = 0;
    for (int pixel = 0; pixel < sent.length; pixel++) {
      misplaced += Math.abs(sent[pixel] - (double) problem.source().mass(pixel));
      misplaced += Math.abs(received[pixel] - (double) problem.target().mass(pixel));
    }
    double precisionError = misplaced / (2.0 * problem.source().total());
    if (precisionError > Referee.MAX_PRECISION_ERROR) {
      return new Verdict.Infeasible(
          String.format(
              Locale.ROOT,
              "the precision error is %.3g, above the bound of %s",
              precisionError,
              Referee.MAX_PRECISION_ERROR));
    }
    return new Verdict.Approximate(cost, precisionError);
  }
}
