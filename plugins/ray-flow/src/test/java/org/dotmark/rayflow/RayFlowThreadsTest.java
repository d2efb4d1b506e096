package org.dotmark.rayflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.OptionalDouble;
import org.dotmark.api.Settings;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.problems.AwkwardProblems;
import org.dotmark.testkit.StartedThreads;
import org.junit.jupiter.api.Test;

/** A solver that ignored its CPUs would give the same answers on any number, too. */
class RayFlowThreadsTest {
  @Test
  void usesItsCpusOnALargeProblemOnly() {
    assertThat(threadsStarted(AwkwardProblems.DENSE.of(32, 32, GroundCost.EUCLIDEAN, 1))).isZero();
    assertThat(threadsStarted(AwkwardProblems.DENSE.of(64, 64, GroundCost.EUCLIDEAN, 1)))
        .isEqualTo(1);
  }

  private static int threadsStarted(Problem problem) {
    RayFlow solver = new RayFlow();
    solver.prepare(new Settings(Map.of(), 1L << 30, OptionalDouble.empty(), 2));
    return StartedThreads.during(() -> solver.solve(problem));
  }
}
