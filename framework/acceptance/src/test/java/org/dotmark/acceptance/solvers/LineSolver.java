package org.dotmark.acceptance.solvers;

import org.dotmark.api.Solver;
import org.dotmark.api.SolverInfo;
import org.dotmark.model.Answer;
import org.dotmark.model.Plan;
import org.dotmark.model.Problem;

/** Matches mass from left to right, which is optimal on images of one row. It has no potentials. */
@SolverInfo(id = "line", name = "Line")
public class LineSolver implements Solver {
  @Override
  public Answer solve(Problem problem) throws Exception {
    return Answer.exact(match(problem, 0, 1));
  }

  /** Goes through the targets from a first one, in steps of 1 or -1. */
  static Plan match(Problem problem, int firstTarget, int step) {
    long[] supply = problem.source().masses();
    long[] demand = problem.target().masses();
    Plan plan = new Plan();
    for (int source = 0, target = firstTarget; source < supply.length; source++) {
      while (supply[source] > 0) {
        long mass = Math.min(supply[source], demand[target]);
        plan.add(source, target, mass);
        supply[source] -= mass;
        demand[target] -= mass;
        target += demand[target] == 0 ? step : 0;
      }
    }
    return plan;
  }
}
