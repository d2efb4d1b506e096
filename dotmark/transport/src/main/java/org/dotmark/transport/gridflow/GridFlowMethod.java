package org.dotmark.transport.gridflow;

import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;

/**
 * An exact solver for the Manhattan and Chebyshev costs. Both are distances in a square lattice, so
 * the problem is the cheapest flow between neighbours that evens out the difference of the images.
 * It uses whole numbers only, and is thread-safe.
 *
 * <p>Let every edge point the way of its flow, or either way if it has none. If two sides of each
 * face point each way round, the edges are the slopes of a potential, in which neighbours differ by
 * 1 and all flow runs downhill. That proves the flow optimal. So the method refines the optimal
 * flow of a lattice with half the resolution, and removes the {@link VortexRemoval} that this
 * leaves.
 *
 * <p><b>Why it ends.</b> A face starts with at most two units of charge. A search cannot run out of
 * edges: the faces that it has passed have charges of one sign, so more than half of the edges
 * around them can be crossed. Each search that is not cut short removes one and adds none, and
 * after O(log n) passes no search is cut short. So n pixels take O(n^2 log n) steps at worst,
 * whatever the masses. On images they take about O(n).
 */
public final class GridFlowMethod {
  /** The number of faces that the searches have passed, on all levels. */
  private long searched;

  private GridFlowMethod() {}

  /**
   * Returns an optimal plan of fewer than two moves for each pixel, with its potentials.
   *
   * @throws IllegalArgumentException if the cost is neither Manhattan nor Chebyshev
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Answer solve(Problem problem) {
    GroundCost cost = problem.groundCost();
    if (cost != GroundCost.MANHATTAN && cost != GroundCost.CHEBYSHEV) {
      throw new IllegalArgumentException("not the Manhattan or Chebyshev cost: " + cost);
    }
    LatticeEmbedding embedding = new LatticeEmbedding(problem);
    GridFlowMethod method = new GridFlowMethod();
    LatticeFlow flow = method.optimalFlowOfAnyMass(embedding.lattice, embedding.surplus(problem));
    CyclePruning.apply(flow);
    Answer answer = Answer.exact(FlowDecomposition.of(problem, embedding, flow));
    return withPotentials(answer, embedding, flow).withCounter("searched", method.searched);
  }

  private LatticeFlow optimalFlowOfAnyMass(ConvexLattice lattice, long[] surplus) {
    int bits = LargeMassRounding.excessBits(lattice, surplus);
    if (bits == 0) {
      return optimalFlow(lattice, surplus);
    }
    LargeMassRounding rounding = new LargeMassRounding(lattice, surplus, bits);
    LatticeFlow flow = optimalFlow(lattice, surplus);
    rounding.restore(flow);
    searched += VortexRemoval.remove(flow);
    return flow;
  }

  private LatticeFlow optimalFlow(ConvexLattice lattice, long[] surplus) {
    if (lattice.hasOneNode()) {
      return new LatticeFlow(lattice);
    }
    ConvexLattice blocks = lattice.halved();
    LatticeFlow coarse =
        optimalFlow(blocks, GridFlowRefinement.blockSums(lattice, blocks, surplus));
    LatticeFlow flow = GridFlowRefinement.of(coarse, lattice, surplus);
    searched += VortexRemoval.remove(flow);
    return flow;
  }

  private static Answer withPotentials(
      Answer answer, LatticeEmbedding embedding, LatticeFlow flow) {
    int[] potential = flow.potential();
    long[] source = new long[embedding.node.length];
    long[] target = new long[source.length];
    // The first node is a pixel with potential 0, so every pixel's is a whole number of units.
    int shift = Integer.numberOfTrailingZeros(embedding.stepsPerUnit);
    for (int pixel = 0; pixel < source.length; pixel++) {
      source[pixel] = potential[embedding.node[pixel]] >> shift;
      target[pixel] = -source[pixel];
    }
    return answer.withPotentials(source, target);
  }
}
