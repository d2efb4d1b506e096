package org.dotmark.shielding;

import org.dotmark.api.Solver;
import org.dotmark.api.SolverInfo;
import org.dotmark.basis.BlockPivots;
import org.dotmark.model.Answer;
import org.dotmark.model.Problem;
import org.pf4j.Extension;

/** The {@link ShieldingMethod} on the network simplex, warm-started from the previous basis. */
@Extension
@SolverInfo(id = "shielding", name = "Shielding (network simplex)", paper = ShieldingMethod.PAPER)
public final class Shielding implements Solver {
  private static final int ROWS_PER_BLOCK = 4;

  @Override
  public Answer solve(Problem problem) {
    return ShieldingMethod.solve(
        problem, (nodes, arcs) -> new BlockPivots(nodes, arcs, ROWS_PER_BLOCK));
  }
}
