package org.dotmark.referee;

import java.math.BigDecimal;
import java.util.Arrays;
import org.dotmark.model.Problem;
import org.dotmark.model.RealPlan;

/**
 * Makes a real plan feasible, and returns the exact cost of the result, which no optimum exceeds.
 *
 * <p>Masses are counted in units so fine that the total fills a long. Each move is rounded down to
 * such units, and cut to what its source still has and its target still lacks. What is left over is
 * paired off in the order of a Hilbert curve, which looks at no cost but keeps local errors local.
 */
final class UpperBound {
  private final Problem problem;
  private final int bits;
  private final long[] supply;
  private final long[] demand;
  private final WideSum cost = new WideSum();

  private UpperBound(Problem problem) {
    this.problem = problem;
    bits = Long.numberOfLeadingZeros(problem.source().total()) - 1;
    supply = Arrays.stream(problem.source().masses()).map(mass -> mass << bits).toArray();
    demand = Arrays.stream(problem.target().masses()).map(mass -> mass << bits).toArray();
  }

  /** Takes a plan whose pixels exist and whose masses are finite and not negative. */
  static BigDecimal of(Problem problem, RealPlan plan) {
    UpperBound bound = new UpperBound(problem);
    double unitsPerMass = Math.scalb(1.0, bound.bits);
    for (int move = 0; move < plan.size(); move++) {
      bound.moveUpTo(plan.source(move), plan.target(move), (long) (plan.mass(move) * unitsPerMass));
    }
    bound.moveWhatIsLeft();
    return bound.cost.shiftedRight(bound.bits);
  }

  private void moveWhatIsLeft() {
    int[] curve = HilbertCurve.through(problem.width(), problem.height());
    // Supply and demand have equal totals, so a target is left as long as a source is.
    int next = 0;
    for (int source : curve) {
      while (supply[source] > 0) {
        moveUpTo(source, curve[next], supply[source]);
        next += demand[curve[next]] == 0 ? 1 : 0;
      }
    }
  }

  private void moveUpTo(int source, int target, long units) {
    long moved = Math.min(units, Math.min(supply[source], demand[target]));
    supply[source] -= moved;
    demand[target] -= moved;
    cost.add(moved, problem.cost(source, target));
  }
}
