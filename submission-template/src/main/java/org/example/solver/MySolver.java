package org.example.solver;

import org.dotmark.api.Solver;
import org.dotmark.api.SolverInfo;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Plan;
import org.dotmark.model.Problem;
import org.pf4j.Extension;

/**
 * Transport as a minimum-cost flow. Both declared costs are a sum of a horizontal and a vertical
 * part, so mass can go along its row to a corner, and then along a column to its target (Auricchio,
 * Bassetti, Gualandi and Veneroni, 2018). That takes far fewer arcs than one for each pair.
 */
@Extension
@SolverInfo(
    id = "my-solver",
    name = "my-solver",
    costs = {GroundCost.SQUARED_EUCLIDEAN, GroundCost.MANHATTAN},
    // The leaderboard shows these. Fill them in before the run that you submit.
    authors = "",
    licence = "",
    paper = "",
    sourceUrl = "")
public final class MySolver implements Solver {
  @Override
  public Answer solve(Problem problem) {
    // Pixel p is three nodes: the source p, the corner pixels + p, and the target 2 pixels + p.
    int pixels = problem.pixels();
    int width = problem.width();
    Network network = new Network(3 * pixels);
    for (int p = 0; p < pixels; p++) {
      network.supply(p, problem.source().mass(p));
      network.supply(2 * pixels + p, -problem.target().mass(p));
      for (int source = p - p % width; source < p - p % width + width; source++) {
        network.connect(source, pixels + p, problem.cost(source, p));
      }
      for (int target = p % width; target < pixels; target += width) {
        network.connect(pixels + p, 2 * pixels + target, problem.cost(p, target));
      }
    }
    long relabels = network.minimiseCost();
    Plan plan = new Plan();
    for (int p = 0; p < pixels; p++) {
      network.forEachTransit(pixels + p, (from, to, mass) -> plan.add(from, to - 2 * pixels, mass));
    }
    return Answer.exact(plan).withCounter("relabels", relabels);
  }
}
