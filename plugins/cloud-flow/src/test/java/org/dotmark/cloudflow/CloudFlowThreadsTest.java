package org.dotmark.cloudflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.OptionalDouble;
import org.dotmark.api.Settings;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.GroundCost;
import org.dotmark.problems.AwkwardClouds;
import org.dotmark.testkit.StartedThreads;
import org.junit.jupiter.api.Test;

/** A solver that ignored its CPUs would give the same answers on any number, too. */
class CloudFlowThreadsTest {
  @Test
  void usesItsCpusOnALargeProblemOnly() {
    assertThat(
            threadsStarted(
                AwkwardClouds.EVEN_MASSES.of(512, 512, 2, GroundCost.SQUARED_EUCLIDEAN, 1)))
        .isZero();
    assertThat(
            threadsStarted(
                AwkwardClouds.EVEN_MASSES.of(5000, 5000, 2, GroundCost.SQUARED_EUCLIDEAN, 1)))
        .isEqualTo(1);
  }

  private static int threadsStarted(CloudProblem problem) {
    CloudFlow solver = new CloudFlow();
    solver.prepare(new Settings(Map.of(), 1L << 30, OptionalDouble.empty(), 2));
    return StartedThreads.during(() -> solver.solve(problem));
  }
}
