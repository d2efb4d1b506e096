package org.dotmark.shielding;

import org.dotmark.api.Solver;
import org.dotmark.api.SolverInfo;
import org.dotmark.basis.RowMinimumPivots;
import org.dotmark.model.Answer;
import org.dotmark.model.Problem;
import org.pf4j.Extension;

/** The {@link ShieldingMethod} with the row minimum pivots of the transportation simplex. */
@Extension
@SolverInfo(
    id = "shielding-tps",
    name = "Shielding (transportation simplex)",
    paper = ShieldingMethod.PAPER)
public final class ShieldingTps implements Solver {
  @Override
  public Answer solve(Problem problem) {
    return ShieldingMethod.solve(problem, RowMinimumPivots::new);
  }
}
