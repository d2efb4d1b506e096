package org.dotmark.referee;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dotmark.model.Answer;
import org.dotmark.model.Grid;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Plan;
import org.dotmark.model.Problem;
import org.dotmark.problems.AwkwardProblems;

/** Holds the referee against the definitions, evaluated the slow way. */
class BruteForceTest {
  private static final int UNITS = 4;

  @Property(tries = 600, seed = "1")
  void theEnvelopeEqualsTheMinimumOverAllPairs(
      @ForAll AwkwardProblems family, @ForAll GroundCost cost, @ForAll long seed) {
    Problem problem = family.upTo(11, cost, seed);
    Random random = new Random(seed);
    long range = 1L << random.nextInt(62);
    long[] v = random.longs(problem.pixels(), -range, range + 1).toArray();
    long[] expected =
        IntStream.range(0, problem.pixels())
            .mapToLong(
                x ->
                    IntStream.range(0, problem.pixels())
                        .filter(y -> problem.target().mass(y) > 0)
                        .mapToLong(y -> problem.cost(x, y) - v[y])
                        .min()
                        .orElseThrow())
            .toArray();
    assertThat(GridTransform.of(problem, v, EagerThreads.orOne(seed))).isEqualTo(expected);
  }

  /** With unit masses every matching is a plan, and the cheapest of them is optimal. */
  @Property(tries = 300, seed = "2")
  void exactlyTheCheapestMatchingsAreCertified(@ForAll GroundCost cost, @ForAll long seed) {
    Random random = new Random(seed);
    int width = 1 + random.nextInt(5);
    int height = 1 + random.nextInt(5);
    int[] sources = random.ints(UNITS, 0, width * height).toArray();
    int[] targets = random.ints(UNITS, 0, width * height).toArray();
    Problem problem =
        new Problem(image(width, height, sources), image(width, height, targets), cost);
    List<Plan> plans = new ArrayList<>();
    matchings(sources, targets, 0, plans);
    long optimum = plans.stream().mapToLong(plan -> cost(problem, plan)).min().orElseThrow();

    for (Plan plan : plans) {
      Verdict verdict = Referee.judge(problem, withBestPotentials(problem, plan));
      long total = cost(problem, plan);
      if (total == optimum) {
        assertThat(verdict).isEqualTo(new Verdict.Optimal(BigInteger.valueOf(total), null));
      } else {
        assertThat(((Verdict.Unproven) verdict).cost()).isEqualTo(total);
      }
    }
  }

  /** Bellman-Ford: tight on the plan always, and feasible if any such potentials are. */
  private static Answer withBestPotentials(Problem problem, Plan plan) {
    long[] u = new long[problem.pixels()];
    long[] v = new long[problem.pixels()];
    for (int round = 0; round <= 2 * UNITS; round++) {
      for (int a = 0; a < UNITS; a++) {
        for (int b = 0; b < UNITS; b++) {
          int x = plan.source(a);
          int y = plan.target(b);
          v[y] = Math.min(v[y], problem.cost(x, y) - u[x]);
        }
      }
      for (int a = 0; a < UNITS; a++) {
        int x = plan.source(a);
        u[x] = Math.max(u[x], problem.cost(x, plan.target(a)) - v[plan.target(a)]);
      }
    }
    return Answer.exact(plan).withPotentials(u, v);
  }

  private static void matchings(int[] sources, int[] targets, int fixed, List<Plan> plans) {
    if (fixed == UNITS) {
      Plan plan = new Plan();
      IntStream.range(0, UNITS).forEach(i -> plan.add(sources[i], targets[i], 1));
      plans.add(plan);
    }
    for (int i = fixed; i < UNITS; i++) {
      int[] swapped = targets.clone();
      swapped[fixed] = targets[i];
      swapped[i] = targets[fixed];
      matchings(sources, swapped, fixed + 1, plans);
    }
  }

  private static long cost(Problem problem, Plan plan) {
    return IntStream.range(0, UNITS)
        .mapToLong(i -> problem.cost(plan.source(i), plan.target(i)))
        .sum();
  }

  private static Grid image(int width, int height, int[] units) {
    long[] masses = new long[width * height];
    for (int pixel : units) {
      masses[pixel]++;
    }
    return new Grid(width, height, masses);
  }
}
