package org.dotmark.transport.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import org.dotmark.model.GroundCost;
import org.dotmark.transport.support.ThreadTeam;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArcListingTest {
  /** At the optimum the planes are tightest, so a bound that is too high by 1 loses the partner. */
  @ParameterizedTest
  @EnumSource
  void findsAViolationOfOneAmongManyPartners(GroundCost cost) {
    for (int dimensions : new int[] {2, 3, 4}) {
      CloudShapes shape = dimensions == 3 ? CloudShapes.SHIFTED : CloudShapes.THIN_CURVE;
      CloudLevel level =
          new ReducedProblem(shape.problem(9000, 24, dimensions, cost, 4), ThreadTeam.ALONE).level;
      CloudSolution optimum = CloudFlowMethod.solve(level, 0, /* finest= */ true);
      long[] tight = level.targetPart(optimum.potential);
      for (int node = level.sources(); node < level.nodes(); node++) {
        optimum.potential[node]++;
      }
      ArcListing listing = ArcListing.atTargets(level, null);
      listing.fit(optimum);
      assertThat(listing.feasible).as("%d dimensions", dimensions).isEqualTo(tight);
    }
  }
}
