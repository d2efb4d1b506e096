package org.dotmark.transport.euclidean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dotmark.model.GroundCost.EUCLIDEAN;

import java.util.stream.IntStream;
import org.dotmark.problems.AwkwardProblems;
import org.junit.jupiter.api.Test;

class LaggingNodesTest {
  private static final ArcSampling USUAL = ArcSampling.forError(10);

  private final RayFlowLevel level =
      RayFlowLevel.of(AwkwardProblems.DENSE.of(32, 32, EUCLIDEAN, 1));
  private final LaggingNodes lagging = new LaggingNodes(level, 0, level.sources);

  @Test
  void takesTheRegionAroundAnOutlierOnlyWhileItsChangeDoesNotHalve() {
    assertThat(laggingAfterChangeOf(40_000)).isEqualTo(1);
    assertThat(laggingAfterChangeOf(35_000)).isBetween(10L, 81L);
    assertThat(laggingAfterChangeOf(5_000)).isEqualTo(1);
  }

  @Test
  void leavesTheRegionAloneIfTheUsualSampleIsWideEnough() {
    laggingAfterChangeOf(3);
    assertThat(laggingAfterChangeOf(3)).isEqualTo(1);
  }

  private long laggingAfterChangeOf(long change) {
    lagging.note(level.sources / 2, -change);
    lagging.review(USUAL);
    return IntStream.range(0, level.sources)
        .filter(node -> lagging.sampling(node, USUAL).isPresent())
        .count();
  }
}
