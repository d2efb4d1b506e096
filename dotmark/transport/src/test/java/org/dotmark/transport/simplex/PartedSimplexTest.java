package org.dotmark.transport.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.dotmark.model.Plan;
import org.dotmark.transport.support.ThreadTeam;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PartedSimplexTest {
  private record ScrambledCosts(int sources, int nodes) implements BipartiteNetwork {
    @Override
    public long cost(int node, int other) {
      return (long) node * other % 1009;
    }
  }

  /** Equal masses hang each move on the root, and few targets make a tree of stars. */
  @ParameterizedTest
  @CsvSource({"4000, 4000, 1", "4000, 4000, 50", "8000, 5, 50", "5, 8000, 50"})
  void endsWithAFeasibleTreeAndNoNegativeSlack(int sources, int targets, int mostMass) {
    BipartiteNetwork network = new ScrambledCosts(sources, sources + targets);
    Random random = new Random(1);
    Plan start = new Plan();
    BandedArcList listed = new BandedArcList(network);
    for (int move = 0; move < Math.max(sources, targets); move++) {
      int source = move % sources;
      start.add(source, sources + move % targets, 1 + random.nextInt(mostMass));
      listed.of(source).add(source, sources + move % targets);
      random.ints(4, sources, network.nodes()).forEach(to -> listed.of(source).add(source, to));
    }
    TreeBasis basis = new TreeBasis(network, start, new long[network.nodes()]);
    try (ThreadTeam team = new ThreadTeam(3)) {
      CandidateArcs arcs = listed.index(team);
      long pivots = 0;
      for (long made; (made = PartedSimplex.run(basis, arcs, 0, 20, team)) > 0; ) {
        pivots += made;
      }
      assertThat(pivots).isPositive();
      assertThat(SparseSimplex.run(basis, arcs, 0)).isZero();
    }
    Plan plan = basis.plan();
    assertThat(Arrays.mismatch(masses(network, plan), masses(network, start))).isNegative();
    for (int move = 0; move < plan.size(); move++) {
      assertThat(basis.height(plan.source(move)) - basis.height(plan.target(move)))
          .isEqualTo(network.cost(plan.source(move), plan.target(move)));
    }
  }

  private static long[] masses(BipartiteNetwork network, Plan plan) {
    long[] masses = new long[network.nodes()];
    for (int move = 0; move < plan.size(); move++) {
      masses[plan.source(move)] += plan.mass(move);
      masses[plan.target(move)] += plan.mass(move);
    }
    return masses;
  }
}
