package org.example.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.dotmark.model.Grid;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Plan;
import org.dotmark.model.Problem;
import org.junit.jupiter.api.Test;

/** Cases small enough to work out on paper. {@code dotmark check} tries hundreds more. */
class MySolverTest {
  @Test
  void twoShortMovesBeatOneLongOne() {
    assertEquals(2, cost(3, 1, new long[] {1, 1, 0}, new long[] {0, 1, 1}));
  }

  @Test
  void anEarlierMoveIsRerouted() {
    assertEquals(5, cost(4, 1, new long[] {0, 0, 1, 1}, new long[] {1, 0, 1, 0}));
  }

  @Test
  void massIsSplit() {
    assertEquals(2 + 3 + 2 * 4, cost(2, 2, new long[] {10, 0, 0, 0}, new long[] {1, 2, 3, 4}));
  }

  /** Solves, checks that the plan moves the source onto the target, and returns its cost. */
  private static long cost(int width, int height, long[] source, long[] target) {
    Problem problem =
        new Problem(
            new Grid(width, height, source),
            new Grid(width, height, target),
            GroundCost.SQUARED_EUCLIDEAN);
    Plan plan = new MySolver().solve(problem).plan().orElseThrow();
    long[] sent = new long[source.length];
    long[] received = new long[target.length];
    long cost = 0;
    for (int move = 0; move < plan.size(); move++) {
      sent[plan.source(move)] += plan.mass(move);
      received[plan.target(move)] += plan.mass(move);
      cost += plan.mass(move) * problem.cost(plan.source(move), plan.target(move));
    }
    assertArrayEquals(source, sent);
    assertArrayEquals(target, received);
    return cost;
  }
}
