package org.dotmark.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.dotmark.masses.BoundedDistance;
import org.dotmark.masses.DistanceRange;
import org.dotmark.masses.ImageMeasure;
import org.dotmark.masses.PointMeasure;
import org.dotmark.masses.RawMasses;
import org.dotmark.masses.RawMeasure;
import org.dotmark.masses.RoundedPair;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.RealPlan;
import org.dotmark.pairs.PairThreads;
import org.dotmark.pairs.ProvenOptimum;
import org.dotmark.referee.Referee;
import org.dotmark.referee.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Bounds and digits, held against exact arithmetic on values of 30 orders of magnitude. */
class HonestBoundsTest {
  private static final int CASES = Integer.getInteger("cases", 150);

  /** What the oracle's own rounding may hide. */
  private static final BigDecimal SLACK = BigDecimal.ONE.add(new BigDecimal("1e-60"));

  private final Random random = new Random(28);

  /** Returns a value with 1 to 17 digits, as a file of text might have it. */
  private double written(double value) {
    return new BigDecimal(value).round(new MathContext(1 + random.nextInt(17))).doubleValue();
  }

  private double[] masses(int count) {
    double orders = new int[] {1, 8, 16, 30}[random.nextInt(4)];
    double unit = Math.pow(10, random.nextInt(31) - 15);
    DoubleSupplier mass = () -> written(unit * Math.pow(10, -orders * random.nextDouble()));
    double[] masses = new double[count];
    Arrays.setAll(masses, i -> random.nextInt(4) == 0 ? 0 : mass.getAsDouble());
    masses[random.nextInt(count)] = mass.getAsDouble();
    return masses;
  }

  /** Returns masses that differ only where they are faint, which leaves a tiny distance. */
  private double[] nearly(double[] masses) {
    double[] other = masses.clone();
    double largest = Arrays.stream(masses).max().orElseThrow();
    int place = random.nextInt(masses.length);
    other[place] = written(other[place] + largest * Math.pow(10, -30 * random.nextDouble()));
    return other;
  }

  @ParameterizedTest
  @EnumSource
  void images(GroundCost cost) {
    for (int round = 0; round < CASES; round++) {
      int width = 1 + random.nextInt(3);
      double[] a = masses(width * (1 + random.nextInt(3)));
      double[] b = random.nextBoolean() ? nearly(a) : masses(a.length);
      check(
          new ImageMeasure(width, RawMasses.of(a), random.nextBoolean()),
          new ImageMeasure(width, RawMasses.of(b), random.nextBoolean()),
          cost);
    }
  }

  @ParameterizedTest
  @EnumSource
  void points(GroundCost cost) {
    for (int round = 0; round < CASES; round++) {
      int dimensions = 1 + random.nextInt(3);
      double unit = Math.pow(10, random.nextInt(31) - 15);
      double offset = random.nextBoolean() ? 0 : unit * Math.pow(10, random.nextInt(12));
      MathContext digits = new MathContext(random.nextBoolean() ? 17 : 2 + random.nextInt(12));
      double orders = random.nextInt(3) == 0 ? 30 : 0;
      DoubleSupplier coordinate =
          () -> {
            double spread = unit * Math.pow(10, -orders * random.nextDouble());
            return new BigDecimal(offset + spread * random.nextGaussian(), digits).doubleValue();
          };
      double[] a = masses(1 + random.nextInt(5));
      double[] x = DoubleStream.generate(coordinate).limit(a.length * (long) dimensions).toArray();
      boolean near = random.nextInt(3) == 0;
      double[] b = near ? nearly(a) : masses(1 + random.nextInt(5));
      double[] y = DoubleStream.generate(coordinate).limit(b.length * (long) dimensions).toArray();
      check(
          PointMeasure.of(dimensions, x, RawMasses.of(a), random.nextBoolean()),
          PointMeasure.of(dimensions, near ? x : y, RawMasses.of(b), random.nextBoolean()),
          cost);
    }
  }

  private static void check(RawMeasure source, RawMeasure target, GroundCost cost) {
    BigDecimal truth =
        RationalOptimum.meanCost(
            places(source), masses(source), places(target), masses(target), cost);
    ProvenOptimum optimum = ProvenOptimum.of(source, target, cost, PairThreads.upTo(1));
    BoundedDistance found = optimum.distance();
    assertHolds(found.range(), truth, cost);
    assertThat(found.value()).isBetween(found.range().lower(), found.range().upper());
    String digits = found.range().sharedDigits();
    if (!digits.contains(" to ")) {
      BigDecimal shown = new BigDecimal(digits);
      BigDecimal distance = cost.power() == 2 ? truth.sqrt(MathContext.DECIMAL128) : truth;
      assertThat(shown.subtract(distance).abs())
          .isLessThanOrEqualTo(shown.ulp().multiply(new BigDecimal("0.500000001")));
    }
    checkAsApproximate(optimum, truth, cost);
  }

  /** The same plan and potential, as an approximate solver or a user's file would give them. */
  private static void checkAsApproximate(ProvenOptimum optimum, BigDecimal truth, GroundCost cost) {
    RealPlan plan = new RealPlan();
    for (int move = 0; move < optimum.plan().size(); move++) {
      double mass = (double) optimum.plan().mass(move) * (move % 2 == 0 ? 1 : 1 - 1e-13);
      plan.add(optimum.plan().source(move), optimum.plan().target(move), mass);
    }
    double[] potential = Arrays.stream(optimum.potentials().target()).asDoubleStream().toArray();
    Answer answer = Answer.approximate(plan).withRealPotential(potential);
    RoundedPair pair = optimum.pair();
    Verdict.Approximate verdict = (Verdict.Approximate) Referee.judge(pair.problem(), answer);
    BigDecimal upper = verdict.upperBound().orElseThrow();
    DistanceRange range = pair.bounds().between(verdict.lowerBound().orElseThrow(), upper);
    assertHolds(range, truth, cost);
    double closer = pair.bounds().above(answer, upper, verdict.precisionError());
    assertHolds(new DistanceRange(range.lower(), closer), truth, cost);
  }

  private static void assertHolds(DistanceRange range, BigDecimal truth, GroundCost cost) {
    assertThat(new BigDecimal(range.lower()).pow(cost.power()))
        .isLessThanOrEqualTo(truth.multiply(SLACK));
    assertThat(new BigDecimal(range.upper()).pow(cost.power()).multiply(SLACK))
        .isGreaterThanOrEqualTo(truth);
  }

  private static BigDecimal meant(double value, boolean decimal) {
    BigDecimal exact = new BigDecimal(value);
    if (!decimal) {
      return exact;
    }
    int digits = 1;
    while (exact.round(new MathContext(digits)).doubleValue() != value) {
      digits++;
    }
    return exact.round(new MathContext(digits));
  }

  private static BigDecimal[] masses(RawMeasure measure) {
    boolean decimal = measure.decimal() && measure.masses() instanceof RawMasses.Real;
    return Arrays.stream(measure.masses().values())
        .mapToObj(mass -> meant(mass, decimal))
        .toArray(BigDecimal[]::new);
  }

  private static BigDecimal[][] places(RawMeasure measure) {
    BigDecimal[][] places = new BigDecimal[measure.size()][];
    for (int i = 0; i < places.length; i++) {
      double[] place =
          measure instanceof PointMeasure points
              ? Arrays.copyOfRange(
                  points.coordinates(), i * points.dimensions(), (i + 1) * points.dimensions())
              : pixel((ImageMeasure) measure, i);
      places[i] =
          Arrays.stream(place)
              .mapToObj(x -> meant(x, measure.decimal()))
              .toArray(BigDecimal[]::new);
    }
    return places;
  }

  private static double[] pixel(ImageMeasure image, int index) {
    return new double[] {index % image.width(), Math.floorDiv(index, image.width())};
  }

  private static DistanceRange range(double[] a, double[] b, int width, boolean decimal) {
    return ProvenOptimum.of(
            new ImageMeasure(width, RawMasses.of(a), decimal),
            new ImageMeasure(width, RawMasses.of(b), decimal),
            GroundCost.SQUARED_EUCLIDEAN,
            PairThreads.upTo(1))
        .distance()
        .range();
  }

  @Test
  void aFaintPixelBesideAHotOneKeepsItsDistance() {
    double[] a = {1e15, 0.7, 0, 0, 0};
    double[] b = {1e15, 0, 0, 0, 0.7};
    assertThat(range(a, b, 5, true).sharedDigits()).isEqualTo("0.0000000793725393319");
  }

  @Test
  void ordinaryImagesHaveTightBounds() {
    double[] a = random.doubles(1024).toArray();
    double[] b = random.doubles(1024).toArray();
    assertThat(range(a, b, 32, true).error()).isLessThan(1e-11);
    assertThat(range(bell(9), bell(21), 32, false).error()).isLessThan(1e-9);
  }

  private static double[] bell(double centre) {
    double[] masses = new double[1024];
    Arrays.setAll(
        masses, i -> Math.exp(-Math.pow(Math.hypot(i % 32 - centre, (i >> 5) - 14.3), 2) / centre));
    return masses;
  }

  @Test
  void aTenthInTextIsATenth() {
    double[] tenths = {0.1, 0.3};
    double[] whole = {1, 3};
    assertThat(range(tenths, whole, 2, true).upper()).isZero();
    assertThat(range(tenths, whole, 2, false).upper()).isPositive();
  }
}
