package org.dotmark.referee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dotmark.model.GroundCost.EUCLIDEAN;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.dotmark.model.Answer;
import org.dotmark.model.Grid;
import org.dotmark.model.Plan;
import org.dotmark.model.Problem;
import org.dotmark.problems.AwkwardProblems;

/** Holds the Euclidean search against a look at every pair, where its bounds are closest. */
@Tag("slow")
class EuclideanEnvelopeTest {
  private static final long LIMIT = 1L << 61;
  private static final int[][] SIZES = {{37, 29}, {64, 9}, {3, 200}, {700, 1}, {17, 17}};

  /** Potentials on which many cones tie, or nearly. */
  enum Shape {
    FLAT,
    ROWS,
    DIAGONALS,
    SLANT,
    STEEP,
    PEAK,
    PIT,
    EXTREMES;

    long at(int dx, int dy, Random random) {
      return switch (this) {
        case FLAT -> 0;
        case ROWS -> dx * EUCLIDEAN.scale();
        case DIAGONALS -> Math.round((dx + dy) * Math.sqrt(0.5) * 1e6);
        case SLANT -> 600_000L * dx - 800_000L * dy;
        case STEEP -> 1_000_001L * dx + 3_000_000L * dy;
        case PEAK -> -EUCLIDEAN.of(dx, dy);
        case PIT -> EUCLIDEAN.of(dx, dy);
        case EXTREMES -> (random.nextInt(3) - 1) * LIMIT;
      };
    }
  }

  @Property(tries = 250, seed = "1")
  void equalsTheMinimumOverAllPairs(
      @ForAll AwkwardProblems family, @ForAll Shape shape, @ForAll long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int[] size = SIZES[random.nextInt(SIZES.length)];
    Problem problem = family.of(size[0], size[1], EUCLIDEAN, seed);
    int centre = random.nextInt(problem.pixels());
    long offset = shape == Shape.EXTREMES ? 0 : (random.nextInt(3) - 1) * (LIMIT - (1L << 40));
    int noise = random.nextBoolean() ? 2 : 1 << random.nextInt(30);
    long[] v = new long[problem.pixels()];
    for (int y = 0; y < v.length; y++) {
      long value = shape.at(y % size[0] - centre % size[0], y / size[0] - centre / size[0], random);
      v[y] = Math.min(LIMIT, offset + value + random.nextInt(noise));
    }
    assertThat(GridTransform.of(problem, v, EagerThreads.THREE))
        .isEqualTo(overAllPairs(problem, v));
  }

  /** A floor that is too high in one direction would let a lower bound pass the optimum. */
  @Property(tries = 12, seed = "4")
  void aWalkIsJustShorterThanTheCostInEveryDirection(@ForAll long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int width = 1 + random.nextInt(150);
    long[] heights = new long[width * (1 + random.nextInt(150))];
    int apex = random.nextInt(heights.length);
    Arrays.setAll(heights, y -> y == apex ? 0 : 1L << 62);
    long[] floor = WalkEnvelope.of(width, heights, EagerThreads.THREE);
    for (int x = 0; x < floor.length; x++) {
      long cost = EUCLIDEAN.of(x % width - apex % width, x / width - apex / width);
      assertThat(floor[x]).isBetween(cost - cost / 1990, cost);
    }
  }

  /** Slopes near 1 put some pixels on either side of what the floor can settle. */
  @Property(tries = 120, seed = "5")
  void theLowerBoundsTransformIsExactWhereItSkipsTheSearch(
      @ForAll AwkwardProblems family, @ForAll long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Problem problem = family.of(37, 29, EUCLIDEAN, seed);
    int centre = random.nextInt(problem.pixels());
    double slope = 1 + (random.nextDouble() - 0.7) * 1e-3;
    int noise = 1 << random.nextInt(14);
    long[] depths = new long[problem.pixels()];
    Arrays.setAll(depths, y -> (long) (slope * problem.cost(y, centre)) + random.nextInt(noise));
    long[] expected = overAllPairs(problem, Arrays.stream(depths).map(depth -> -depth).toArray());
    long[] least = new FineTransform(problem).of(depths, EagerThreads.THREE);
    for (int x = 0; x < least.length; x++) {
      if (problem.source().mass(x) > 0) {
        assertThat(least[x]).isEqualTo(expected[x]);
      }
    }
  }

  /** The sums are largest here, and so are the rounding errors. */
  @Property(tries = 4, seed = "2")
  void isExactAcrossTheWidestImage(@ForAll long seed) {
    Random random = new Random(seed);
    long[] masses = new long[4096 * 8];
    long[] v = new long[masses.length];
    for (int i = 0; i < 60; i++) {
      int y = random.nextInt(masses.length);
      masses[y] = 1;
      v[y] = LIMIT - EUCLIDEAN.of(4095 - y % 4096, y / 4096) - random.nextInt(3);
    }
    Grid image = new Grid(4096, 8, masses);
    Problem problem = new Problem(image, image, EUCLIDEAN);
    assertThat(GridTransform.of(problem, v, EagerThreads.THREE))
        .isEqualTo(overAllPairs(problem, v));
  }

  /** Nothing moves, so u = -v proves it exactly if no two values differ by more than the cost. */
  @Property(tries = 150, seed = "3")
  void findsASinglePairThatIsOneUnitOver(@ForAll long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int width = 41;
    long[] masses = new long[width * 23];
    Arrays.fill(masses, 1);
    Grid image = new Grid(width, 23, masses);
    Problem problem = new Problem(image, image, EUCLIDEAN);
    Plan stay = new Plan();
    for (int pixel = 0; pixel < masses.length; pixel++) {
      stay.add(pixel, pixel, 1);
    }
    int from = random.nextInt(masses.length);
    int to = (from + 1 + random.nextInt(masses.length - 1)) % masses.length;
    long[] u = new long[masses.length];
    Arrays.setAll(u, x -> problem.cost(x, to));
    assertThat(Referee.judge(problem, withOpposite(stay, u))).isInstanceOf(Verdict.Optimal.class);

    // Pixels between the two would be violated as well, so they lose their mass.
    u[from]++;
    Plan others = new Plan();
    for (int y = 0; y < masses.length; y++) {
      if (y != to && u[from] - u[y] > problem.cost(from, y)) {
        masses[y] = 0;
      } else {
        others.add(y, y, 1);
      }
    }
    Grid thinned = new Grid(width, 23, masses);
    assertThat(Referee.judge(new Problem(thinned, thinned, EUCLIDEAN), withOpposite(others, u)))
        .isInstanceOf(Verdict.Unproven.class);
  }

  private static Answer withOpposite(Plan plan, long[] u) {
    return Answer.exact(plan).withPotentials(u, Arrays.stream(u).map(value -> -value).toArray());
  }

  private static long[] overAllPairs(Problem problem, long[] v) {
    long[] least = new long[v.length];
    Arrays.fill(least, Long.MAX_VALUE);
    for (int y = 0; y < v.length; y++) {
      for (int x = 0; x < v.length && problem.target().mass(y) > 0; x++) {
        least[x] = Math.min(least[x], problem.cost(x, y) - v[y]);
      }
    }
    return least;
  }
}
