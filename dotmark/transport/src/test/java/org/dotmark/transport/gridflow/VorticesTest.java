package org.dotmark.transport.gridflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.dotmark.model.GroundCost;
import org.dotmark.problems.AwkwardProblems;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class VorticesTest {
  /** The method must not rely on its start. Where no mass moves, the optimum is to do nothing. */
  @ParameterizedTest
  @EnumSource(names = {"MANHATTAN", "CHEBYSHEV"})
  void anyCirculationIsRemovedWhole(GroundCost cost) {
    for (int seed = 0; seed < 50; seed++) {
      Lattice lattice = new Embedding(AwkwardProblems.IDENTICAL.upTo(20, cost, seed)).lattice;
      Flow flow = circulation(lattice, new Random(seed), 1L << (1 + seed));

      Vortices.remove(flow);

      long left = 0;
      for (int edge = 0; edge < Flow.right(lattice.size); edge++) {
        left += flow.amount(edge);
      }
      assertThat(left).as("seed %d", seed).isZero();
    }
  }

  private static Flow circulation(Lattice lattice, Random random, long bound) {
    Flow flow = new Flow(lattice);
    for (int y = 0; y + 1 < lattice.rows; y++) {
      for (int x = lattice.firstLinkX(y); x < lattice.lastLinkX(y); x++) {
        long amount = random.nextLong(-bound, bound);
        for (int side = 0; side < Lattice.DIRECTIONS; side++) {
          int edge = flow.side(lattice.node(x, y), side);
          long along = side < Lattice.DOWN ? amount : -amount;
          flow.set(edge, flow.signed(edge) + along, random.nextBoolean() ? 1 : -1);
        }
      }
    }
    return flow;
  }
}
