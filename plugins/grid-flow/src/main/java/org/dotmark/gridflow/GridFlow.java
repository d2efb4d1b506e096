package org.dotmark.gridflow;

import org.dotmark.api.Solver;
import org.dotmark.api.SolverInfo;
import org.dotmark.api.UnsupportedProblemException;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.transport.gridflow.GridFlowMethod;
import org.pf4j.Extension;

/** Enters {@link GridFlowMethod} as a solver. */
@Extension
@SolverInfo(
    id = "grid-flow",
    name = "Grid flow",
    multiscale = true,
    costs = {GroundCost.MANHATTAN, GroundCost.CHEBYSHEV})
public final class GridFlow implements Solver {
  @Override
  public Answer solve(Problem problem) {
    GroundCost cost = problem.groundCost();
    if (cost != GroundCost.MANHATTAN && cost != GroundCost.CHEBYSHEV) {
      throw new UnsupportedProblemException(
          "grid-flow takes the costs manhattan and chebyshev, not " + cost.id());
    }
    return GridFlowMethod.solve(problem);
  }
}
