package org.dotmark.referee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.dotmark.model.Answer;
import org.dotmark.model.Grid;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.model.RealPlan;
import org.dotmark.problems.AwkwardProblems;
import org.junit.jupiter.api.Test;

@Tag("slow")
class CertifiedErrorTest {
  private static final GroundCost SQUARED = GroundCost.SQUARED_EUCLIDEAN;

  /** Two pixels that each move one step right, at a cost of 2 x 10. */
  private static final Problem SHIFT =
      new Problem(
          new Grid(3, 1, new long[] {10, 10, 0}), new Grid(3, 1, new long[] {0, 10, 10}), SQUARED);

  private static final BigInteger OPTIMUM = BigInteger.valueOf(20);

  /** A few lumps of one mass, so that the best matching is an optimal plan. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Lumps(Problem problem, int[] sources, int[] targets, long mass) {
    private static final int COUNT = 6;

    static Lumps random(GroundCost cost, Random random) {
      int width = 1 + random.nextInt(9);
      int height = 1 + random.nextInt(9);
      long mass = 1 + (random.nextLong() >>> (5 + random.nextInt(59)));
      int[] sources = random.ints(COUNT, 0, width * height).toArray();
      int[] targets = random.ints(COUNT, 0, width * height).toArray();
      long[][] images = new long[2][width * height];
      for (int lump = 0; lump < COUNT; lump++) {
        images[0][sources[lump]] += mass;
        images[1][targets[lump]] += mass;
      }
      Problem problem =
          new Problem(new Grid(width, height, images[0]), new Grid(width, height, images[1]), cost);
      return new Lumps(problem, sources, targets, mass).matched(0);
    }

    /** Returns these lumps with the targets from one on in their cheapest order. */
    private Lumps matched(int fixed) {
      Lumps best = this;
      for (int other = fixed; other < COUNT; other++) {
        int[] swapped = targets.clone();
        swapped[fixed] = targets[other];
        swapped[other] = targets[fixed];
        Lumps next = new Lumps(problem, sources, swapped, mass).matched(fixed + 1);
        best = next.costOfUnits() < best.costOfUnits() ? next : best;
      }
      return best;
    }

    private long costOfUnits() {
      return IntStream.range(0, COUNT).mapToLong(i -> problem.cost(sources[i], targets[i])).sum();
    }

    BigInteger optimum() {
      return BigInteger.valueOf(costOfUnits()).multiply(BigInteger.valueOf(mass));
    }

    /** Returns an optimal target potential, by Bellman-Ford. */
    double[] potential() {
      double[] v = new double[problem.pixels()];
      for (int step = 0; step < COUNT * COUNT; step++) {
        int x = sources[step % COUNT];
        double u = (double) problem.cost(x, targets[step % COUNT]) - v[targets[step % COUNT]];
        for (int y : targets) {
          v[y] = Math.min(v[y], (double) problem.cost(x, y) - u);
        }
      }
      return v;
    }
  }

  private static Verdict.Approximate judge(Problem problem, Answer answer) {
    return (Verdict.Approximate) Referee.judge(problem, answer);
  }

  private static RealPlan plan(double... triples) {
    RealPlan plan = new RealPlan();
    for (int i = 0; i < triples.length; i += 3) {
      plan.add((int) triples[i], (int) triples[i + 1], triples[i + 2]);
    }
    return plan;
  }

  private static double error(Answer answer) {
    return judge(SHIFT, answer).certifiedError(OPTIMUM, SQUARED).orElseThrow();
  }

  private static String fault(Answer answer) {
    return ((Verdict.Infeasible) Referee.judge(SHIFT, answer)).reason();
  }

  /** Checks in exact arithmetic that the error reaches from the optimum to the bound. */
  private static void assertCovers(Verdict.Approximate verdict, BigDecimal bound, Lumps lumps) {
    GroundCost cost = lumps.problem().groundCost();
    BigDecimal optimum = new BigDecimal(lumps.optimum());
    if (optimum.signum() > 0) {
      BigDecimal error =
          new BigDecimal(verdict.certifiedError(lumps.optimum(), cost).orElseThrow());
      assertThat(bound)
          .isBetween(
              BigDecimal.ONE.subtract(error).pow(cost.power()).multiply(optimum),
              BigDecimal.ONE.add(error).pow(cost.power()).multiply(optimum));
    }
  }

  private static BigDecimal costOf(double distance, Problem problem) {
    return new BigDecimal(distance)
        .pow(problem.groundCost().power())
        .multiply(BigDecimal.valueOf(problem.source().total()))
        .multiply(BigDecimal.valueOf(problem.groundCost().scale()));
  }

  @Property(tries = 400, seed = "1")
  void aNoisyPlanProvesAnUpperBoundThatIsAsCloseAsItsNoise(
      @ForAll GroundCost cost, @ForAll long seed) {
    Random random = new Random(seed);
    Lumps lumps = Lumps.random(cost, random);
    Problem problem = lumps.problem();
    double noise = Math.pow(10, -3.5 - 14 * random.nextDouble());
    RealPlan plan = new RealPlan();
    for (int lump = 0; lump < Lumps.COUNT; lump++) {
      double mass = (double) lumps.mass();
      int stray = random.nextInt(problem.pixels());
      plan.add(stray, stray, mass * noise * random.nextDouble());
      plan.add(
          lumps.sources()[lump],
          lumps.targets()[lump],
          mass * (1 + noise * random.nextDouble(-1, 1)));
    }
    Verdict.Approximate verdict = judge(problem, Answer.approximate(plan));
    BigDecimal bound = verdict.upperBound().orElseThrow();
    BigDecimal optimum = new BigDecimal(lumps.optimum());
    double dearest = (double) problem.source().total() * problem.cost(0, problem.pixels() - 1);
    assertThat(bound)
        .isBetween(optimum, optimum.add(new BigDecimal((4 * noise + 1e-15) * dearest)));
    assertCovers(verdict, bound, lumps);
    assertThat(costOf(verdict.upperDistance(problem).orElseThrow(), problem))
        .isGreaterThanOrEqualTo(bound);
  }

  @Property(tries = 400, seed = "2")
  void aNoisyPotentialProvesALowerBoundThatIsAsCloseAsItsNoise(
      @ForAll GroundCost cost, @ForAll long seed) {
    Random random = new Random(seed);
    Lumps lumps = Lumps.random(cost, random);
    Problem problem = lumps.problem();
    double noise =
        cost.scale() * Math.pow(10, random.nextDouble(-9, random.nextBoolean() ? 0 : 12));
    double shift = random.nextDouble(-1000, 1000);
    double[] v =
        Arrays.stream(lumps.potential())
            .map(x -> x + shift + noise * random.nextDouble())
            .toArray();
    Verdict.Approximate verdict = judge(problem, Answer.fromPotential(v));
    BigDecimal bound = verdict.lowerBound().orElseThrow();
    BigDecimal optimum = new BigDecimal(lumps.optimum());
    double loss = (noise + (cost.scale() > 1 ? 1 : 1e-10)) * problem.source().total();
    assertThat(bound).isBetween(optimum.subtract(new BigDecimal(loss)), optimum);
    assertCovers(verdict, bound, lumps);
    assertThat(costOf(verdict.lowerDistance(problem).orElseThrow(), problem))
        .isLessThanOrEqualTo(bound);
  }

  @Property(tries = 400, seed = "3")
  void theFineTransformEqualsTheMinimumOverAllPairs(
      @ForAll AwkwardProblems family, @ForAll GroundCost cost, @ForAll long seed) {
    Problem problem = family.upTo(11, cost, seed);
    FineTransform transform = new FineTransform(problem);
    Random random = new Random(seed);
    long range = (problem.cost(0, problem.pixels() - 1) << transform.bits()) >> random.nextInt(4);
    long[] depths = random.longs(problem.pixels(), 0, range + 1).toArray();
    long[] actual = transform.of(depths, EagerThreads.orOne(seed));
    for (int x = 0; x < depths.length; x++) {
      long least = Long.MAX_VALUE;
      for (int y = 0; y < depths.length; y++) {
        if (problem.target().mass(y) > 0) {
          least = Math.min(least, (problem.cost(x, y) << transform.bits()) + depths[y]);
        }
      }
      if (problem.source().mass(x) > 0) {
        assertThat(actual[x]).isEqualTo(least);
      }
    }
  }

  @Test
  void theCurveGoesFromNeighbourToNeighbourAndMissesNoPixel() {
    int[] curve = HilbertCurve.through(16, 16);
    for (int i = 1; i < curve.length; i++) {
      assertThat(
              Math.abs(curve[i] % 16 - curve[i - 1] % 16)
                  + Math.abs(curve[i] / 16 - curve[i - 1] / 16))
          .isOne();
    }
    assertThat(HilbertCurve.through(5, 9))
        .containsExactlyInAnyOrder(IntStream.range(0, 45).toArray());
  }

  @Test
  void optimalAnswersHaveNoError() {
    assertThat(error(Answer.approximate(plan(0, 1, 10, 1, 2, 10)))).isZero();
    assertThat(error(Answer.fromPotential(new double[] {Double.NaN, 0.25, 1.75}))).isZero();
  }

  @Test
  void aPotentialCountsToAFractionOfAPixel() {
    assertThat(error(Answer.fromPotential(new double[] {0, 0, 0.9})))
        .isCloseTo(1 - Math.sqrt(19.0 / 20), within(1e-12));
  }

  @Test
  void leavingOutTheDearestMassGainsNothing() {
    Verdict.Approximate verdict = judge(SHIFT, Answer.approximate(plan(0, 1, 9.99, 1, 2, 10)));
    assertThat(verdict.cost()).isLessThan(20);
    assertThat(verdict.upperBound().orElseThrow()).isEqualByComparingTo("20");
  }

  @Test
  void withBothThePlanCounts() {
    Answer both =
        Answer.approximate(plan(0, 2, 10, 1, 1, 10)).withRealPotential(new double[] {0, 0, 1});
    assertThat(error(both)).isCloseTo(Math.sqrt(2) - 1, within(1e-12));
    assertThat(judge(SHIFT, both).lowerDistance(SHIFT)).hasValue(1);
  }

  @Test
  void movingNothingIsInfeasible() {
    assertThat(fault(Answer.approximate(plan()))).contains("precision error");
    assertThat(fault(Answer.approximate(plan(0, 0, 10, 1, 1, 10)))).contains("precision error");
  }

  @Test
  void theCornerRuleAndZeroPotentialsAreFarOff() {
    // The optimum changes rows; the corner rule stays in them.
    Problem problem =
        new Problem(
            new Grid(8, 2, new long[] {2, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2}),
            new Grid(8, 2, new long[] {0, 0, 0, 0, 0, 0, 2, 1, 1, 2, 0, 0, 0, 0, 0, 0}),
            SQUARED);
    Answer corner = Answer.approximate(plan(0, 6, 2, 1, 7, 1, 14, 8, 1, 15, 9, 2));
    assertThat(judge(problem, corner).certifiedError(BigInteger.valueOf(8), SQUARED).orElseThrow())
        .isGreaterThan(4);
    Problem dense =
        new Problem(new Grid(2, 1, new long[] {2, 1}), new Grid(2, 1, new long[] {1, 2}), SQUARED);
    assertThat(
            judge(dense, Answer.fromPotential(new double[2]))
                .certifiedError(BigInteger.ONE, SQUARED))
        .hasValue(1);
  }

  @Test
  void valuesWithoutMeaningAreNamed() {
    for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY, 1e300, -1e19}) {
      assertThat(fault(Answer.fromPotential(new double[] {0, bad, 0})))
          .contains("is " + bad + " at pixel 1");
    }
    assertThat(fault(Answer.fromPotential(new double[2]))).contains("2 values for 3 pixels");
    assertThat(fault(Answer.approximate(plan(0, 1, 1e308, 0, 1, 1e308))))
        .contains("precision error");
  }

  @Test
  void theErrorIsUnboundedBesideAnOptimumOfZero() {
    Problem same = new Problem(SHIFT.source(), SHIFT.source(), SQUARED);
    Answer swap = Answer.approximate(plan(0, 1, 10, 1, 0, 10));
    assertThat(judge(same, swap).certifiedError(BigInteger.ZERO, SQUARED)).isEmpty();
    Answer stay = Answer.approximate(plan(0, 0, 9.999, 1, 1, 10));
    assertThat(judge(same, stay).certifiedError(BigInteger.ZERO, SQUARED)).hasValue(0);
  }

  @Test
  void refusesAnOptimumThatABoundDisproves() {
    Verdict.Approximate verdict = judge(SHIFT, Answer.fromPotential(new double[] {0, 0, 1}));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> verdict.certifiedError(BigInteger.TEN, SQUARED));
  }
}
