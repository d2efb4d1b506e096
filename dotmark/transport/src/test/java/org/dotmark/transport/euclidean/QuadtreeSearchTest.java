package org.dotmark.transport.euclidean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dotmark.model.GroundCost.EUCLIDEAN;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.dotmark.model.Grid;
import org.dotmark.model.Problem;
import org.dotmark.transport.support.ThreadTeam;
import org.junit.jupiter.api.Test;

/** Searches a strip whose left half moves to its right half. A row of targets has 256 leaves. */
class QuadtreeSearchTest {
  private static final int WIDTH = 4096;
  private static final int HEIGHT = 4;

  private final RayFlowLevel level = RayFlowLevel.of(new Problem(half(0), half(1), EUCLIDEAN));
  private final long[] potential = level.potentials(SlicedStart.ROWS.heights(level));
  private final Quadtree tree = new Quadtree(level, level.sources, level.nodes);
  private final QuadtreePlanes planes = new QuadtreePlanes(level, tree);
  private final QuadtreeSearch search = new QuadtreeSearch(level, tree, planes, potential, 1);

  @Test
  void readsFewLeavesOfALongRayOfTies() {
    planes.fit(potential, ThreadTeam.ALONE);
    for (int source = 0; source < level.sources; source += 97) {
      int partner = level.nodeAt[level.pixel(source) + WIDTH / 2];
      assertThat(
              search.least(
                  level.column[source], level.row[source], partner, ArcSampling.forError(8)))
          .isEqualTo(potential[source]);
      assertThat(search.leaves()).isLessThan(64);
    }
  }

  @Test
  void findsTheLeastValueAfterSomePotentialsHaveChanged() {
    long[] before = potential.clone();
    Random random = new Random(1);
    for (int change = 0; change < 20; change++) {
      potential[random.nextInt(level.sources, level.nodes)] += random.nextInt(-300, 300);
    }
    planes.fit(potential, ThreadTeam.ALONE);
    tree.compare(before, potential);
    for (int source = 0; source < level.sources; source += 97) {
      int column = level.column[source];
      int row = level.row[source];
      long least = leastOfAll(source);
      assertThat(search.leastAgain(column, row, level.sources, before[source])).isEqualTo(least);
      assertThat(search.least(column, row, level.sources, ArcSampling.forError(100)))
          .isEqualTo(least);
    }
  }

  private long leastOfAll(int source) {
    return IntStream.range(level.sources, level.nodes)
        .mapToLong(target -> level.cost(source, target) - potential[target])
        .min()
        .orElseThrow();
  }

  private static Grid half(int which) {
    long[] masses = new long[WIDTH * HEIGHT];
    Arrays.setAll(masses, pixel -> pixel % WIDTH / (WIDTH / 2) == which ? 1 : 0);
    return new Grid(WIDTH, HEIGHT, masses);
  }
}
