package org.dotmark.transport.gridflow;

import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;

/**
 * An exact solver for the Manhattan and Chebyshev costs. Both are distances in a {@link Lattice},
 * so the problem is a flow between neighbours, without capacities, of the difference of the images.
 * Its dual asks for the potential f with the largest sum of surplus x f, where neighbours differ by
 * at most 1. The primal-dual method solves both, starting from the potential of a lattice with half
 * the resolution. It uses whole numbers only, and is thread-safe.
 *
 * <p><b>Why it ends.</b> Neighbours always differ by exactly 1, and flow only runs downhill, so a
 * flow that leaves no excess is optimal. If a maximum flow leaves some, it is stuck in a set of
 * nodes without deficits, which no downhill edge leaves and no flow enters. Raising that set by 2
 * turns the edges around it, keeps both conditions, and adds twice the stuck excess to the dual
 * sum. That sum is a whole number and at most the cost of any flow, so it rises finitely often.
 */
public final class GridFlowMethod {
  private static final int COARSEST_SIDE = 4;

  private record Solution(Potential potential, Forest forest, int updates) {}

  private GridFlowMethod() {}

  /**
   * Returns an optimal plan of fewer than two moves for each pixel, with its potentials.
   *
   * @throws IllegalArgumentException if the cost is neither Manhattan nor Chebyshev
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Answer solve(Problem problem) {
    Lattice lattice = latticeOf(problem);
    long[] surplus = new long[lattice.size];
    for (int row = 0, pixel = 0; row < lattice.height; row++) {
      for (int column = 0; column < lattice.width; column++, pixel++) {
        surplus[lattice.nodeOfPixel(column, row)] =
            problem.source().mass(pixel) - problem.target().mass(pixel);
      }
    }
    return toAnswer(problem, lattice, solve(lattice, surplus));
  }

  private static Lattice latticeOf(Problem problem) {
    GroundCost cost = problem.groundCost();
    if (cost != GroundCost.MANHATTAN && cost != GroundCost.CHEBYSHEV) {
      throw new IllegalArgumentException("not the Manhattan or Chebyshev cost: " + cost);
    }
    // Within one row or column the two costs are equal.
    boolean line = problem.width() == 1 || problem.height() == 1;
    return new Lattice(problem.width(), problem.height(), cost == GroundCost.CHEBYSHEV && !line);
  }

  private static Solution solve(Lattice lattice, long[] surplus) {
    Potential potential = new Potential(lattice, estimate(lattice, surplus));
    Forest forest = new Forest(lattice, surplus);
    Pseudoflow flow = new Pseudoflow(lattice, forest, potential);
    int updates = 0;
    for (; !flow.maximise(); updates++) {
      flow.raiseStuck(potential);
    }
    return new Solution(potential, forest, updates);
  }

  private static int[] estimate(Lattice lattice, long[] surplus) {
    if (Math.max(lattice.width, lattice.height) <= COARSEST_SIDE) {
      return Potential.flat(lattice);
    }
    Coarsening coarsening = new Coarsening(lattice);
    Solution coarse = solve(coarsening.coarse, coarsening.restrict(surplus));
    return coarsening.interpolate(coarse.potential().value, surplus);
  }

  private static Answer toAnswer(Problem problem, Lattice lattice, Solution solution) {
    long[] source = new long[problem.pixels()];
    long[] target = new long[problem.pixels()];
    for (int row = 0, pixel = 0; row < lattice.height; row++) {
      for (int column = 0; column < lattice.width; column++, pixel++) {
        // All pixels of a diagonal lattice have one parity, so halving keeps their differences.
        source[pixel] =
            solution.potential().value[lattice.nodeOfPixel(column, row)] >> (lattice.pitch - 1);
        target[pixel] = -source[pixel];
      }
    }
    return Answer.exact(Decomposition.of(problem, lattice, solution.forest()))
        .withPotentials(source, target)
        .withCounter("iterations", solution.updates());
  }
}
