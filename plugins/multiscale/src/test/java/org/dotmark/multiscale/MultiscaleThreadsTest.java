package org.dotmark.multiscale;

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
class MultiscaleThreadsTest {
  @Test
  void usesItsCpusOnALargeProblemOnly() {
    assertThat(threadsStarted(AwkwardProblems.DENSE.of(64, 64, GroundCost.SQUARED_EUCLIDEAN, 1)))
        .isZero();
    assertThat(threadsStarted(AwkwardProblems.DENSE.of(100, 100, GroundCost.SQUARED_EUCLIDEAN, 1)))
        .isEqualTo(1);
  }

  private static int threadsStarted(Problem problem) {
    Multiscale solver = new Multiscale();
    solver.prepare(new Settings(Map.of(), 1L << 30, OptionalDouble.empty(), 2));
    return StartedThreads.during(() -> solver.solve(problem));
  }
}
