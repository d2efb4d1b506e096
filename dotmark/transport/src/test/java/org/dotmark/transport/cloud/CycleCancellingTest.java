package org.dotmark.transport.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Plan;
import org.dotmark.transport.simplex.TreeBasis;
import org.dotmark.transport.support.ThreadTeam;
import org.junit.jupiter.api.Test;

class CycleCancellingTest {
  /** Small masses and the Manhattan cost give ties in both flows and slacks. */
  @Test
  void keepsTheMassesAndRaisesNoCost() {
    for (int seed = 0; seed < 200; seed += 4) {
      CloudLevel level =
          new ReducedProblem(
                  CloudShapes.UNIFORM.problem(12, 12, 2, GroundCost.MANHATTAN, seed),
                  ThreadTeam.ALONE)
              .level;
      Random random = new Random(seed);
      Plan plan = new Plan();
      for (int pair = 0; pair < 12 * 12; pair++) {
        if (pair % 13 == 0 || random.nextInt(3) == 0) {
          plan.add(pair / 12, 12 + pair % 12, 1 + random.nextInt(3));
        }
      }
      TreeBasis basis = CycleCancelling.basis(level, plan, new long[24]);
      Plan tree = basis.plan();
      assertThat(masses(tree)).isEqualTo(masses(plan));
      assertThat(cost(level, tree)).isLessThanOrEqualTo(cost(level, plan));
      for (int move = 0; move < tree.size(); move++) {
        assertThat(basis.height(tree.source(move)) - basis.height(tree.target(move)))
            .isEqualTo(level.cost(tree.source(move), tree.target(move)));
      }
    }
  }

  private static long[] masses(Plan plan) {
    long[] masses = new long[24];
    for (int move = 0; move < plan.size(); move++) {
      masses[plan.source(move)] += plan.mass(move);
      masses[plan.target(move)] += plan.mass(move);
    }
    return masses;
  }

  private static long cost(CloudLevel level, Plan plan) {
    long cost = 0;
    for (int move = 0; move < plan.size(); move++) {
      cost += plan.mass(move) * level.cost(plan.source(move), plan.target(move));
    }
    return cost;
  }
}
