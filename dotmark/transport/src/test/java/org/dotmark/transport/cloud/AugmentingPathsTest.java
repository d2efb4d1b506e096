package org.dotmark.transport.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.dotmark.model.GroundCost;
import org.dotmark.transport.simplex.ArcList;
import org.dotmark.transport.simplex.CandidateArcs;
import org.dotmark.transport.support.ThreadTeam;
import org.junit.jupiter.api.Test;

class AugmentingPathsTest {
  @Test
  void placesAllSourcesAtTheLeastCost() {
    CloudLevel level =
        new ReducedProblem(
                CloudShapes.UNIFORM.problem(60, 60, 2, GroundCost.EUCLIDEAN, 0), ThreadTeam.ALONE)
            .level;
    ArcList all = new ArcList();
    for (int pair = 0; pair < 60 * 60; pair++) {
      all.add(pair / 60, 60 + pair % 60);
    }
    SparseAssignment assignment =
        new SparseAssignment(new CandidateArcs(level, all), NorthWestCorner.solve(level));
    Arrays.fill(assignment.holder, SparseAssignment.FREE);
    AugmentingPaths paths = new AugmentingPaths(assignment);
    for (int source = 0; source < 60; source++) {
      paths.augment(source);
    }
    CloudSolution solution = assignment.solution(1);
    assertThat(solution.mates(0, 60, 60)).doesNotHaveDuplicates();
    assertThat(new ArcSelection(level).check(solution).isWithin(0)).isTrue();
  }
}
