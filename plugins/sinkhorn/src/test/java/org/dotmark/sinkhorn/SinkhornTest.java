package org.dotmark.sinkhorn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dotmark.api.Settings;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.problems.AwkwardProblems;
import org.dotmark.referee.Referee;
import org.dotmark.referee.Verdict;
import org.dotmark.testkit.CertifiedAnswers;
import org.dotmark.testkit.KnownOptima;
import org.dotmark.transport.approximate.ApproximateLevel;
import org.dotmark.transport.multiscale.MultiscaleMethod;
import org.dotmark.transport.support.ThreadTeam;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SinkhornTest {
  private static final GroundCost COST = GroundCost.SQUARED_EUCLIDEAN;

  @Property(tries = 200, seed = "1")
  void reachesOnePerCentOnAwkwardProblems(@ForAll AwkwardProblems family, @ForAll long seed) {
    // One unit among thousands hardly shows in the marginals, which are all that Sinkhorn sees.
    Assume.that(family != AwkwardProblems.ONE_UNIT);
    Problem problem = family.upTo(14, COST, seed);
    assertThat(
            CertifiedAnswers.error(problem, solve(problem, 1e-2), MultiscaleMethod.solve(problem)))
        .isLessThan(1e-2);
  }

  @Test
  void reachesOnePerCentOnEachOfficialClassAt128() {
    assertThat(KnownOptima.firstPairs(128))
        .hasSize(10)
        .allSatisfy(
            known -> {
              Problem problem = known.problem();
              assertThat(CertifiedAnswers.error(problem, solve(problem, 1e-2), known.cost()))
                  .isLessThan(1e-2);
            });
  }

  @Test
  void worksHarderForATighterAccuracy() {
    Problem problem = AwkwardProblems.DISJOINT.of(40, 33, COST, 1);
    Answer optimal = MultiscaleMethod.solve(problem);
    Answer loose = solve(problem, 1e-1);
    Answer tight = solve(problem, 1e-5);
    assertThat(loose.counters().get("coarsening")).isGreaterThan(1);
    assertThat(CertifiedAnswers.error(problem, loose, optimal)).isBetween(1e-5, 1e-1);
    assertThat(CertifiedAnswers.error(problem, tight, optimal)).isLessThan(1e-5);
  }

  @Test
  void endsWithAValidPotentialWhereTheAccuracyIsOutOfReach() {
    Problem problem = AwkwardProblems.ONE_UNIT.of(9, 7, COST, 1);
    assertThat(Referee.judge(problem, solve(problem, 1e-15)))
        .isInstanceOf(Verdict.Approximate.class);
  }

  @Test
  void theSparseKernelAgreesWithTheDenseSoftTransform() {
    Problem problem = AwkwardProblems.ZEROS.of(9, 6, COST, 1);
    ApproximateLevel level = ApproximateLevel.of(problem);
    SinkhornSide target =
        new SinkhornSide(
            level.target(), new Random(1).doubles(54, -20, 20).toArray(), ThreadTeam.ALONE);
    SinkhornSide source = new SinkhornSide(level.source(), new double[54], ThreadTeam.ALONE);
    target.absorbInto(source, 0.7);
    for (int x = 0; x < 54; x++) {
      double sum = 0;
      for (int y = 0; y < 54; y++) {
        sum +=
            level.target().shares[y] * Math.exp((target.potential[y] - problem.cost(x, y)) / 0.7);
      }
      assertThat(source.potential[x % 9 * 6 + x / 9]).isCloseTo(-0.7 * Math.log(sum), within(3e-3));
    }
  }

  @ParameterizedTest
  @CsvSource({"ZEROS, 203, 165, 1e-2", "DISJOINT, 131, 127, 1e-5", "ZEROS, 5, 3300, 1e-1"})
  void givesTheSameBitsOnAnyNumberOfThreads(
      AwkwardProblems family, int width, int height, double accuracy) {
    Problem problem = family.of(width, height, COST, 1);
    Answer alone = solve(problem, accuracy, 1, 16);
    for (int threads : new int[] {2, 5}) {
      Answer shared = solve(problem, accuracy, threads, 16);
      assertThat(shared.realPotential().orElseThrow())
          .isEqualTo(alone.realPotential().orElseThrow());
      assertThat(shared.counters()).isEqualTo(alone.counters());
    }
  }

  @Test
  void namesABadParameter() {
    Settings settings = new Settings(Map.of("max-iterations", "0"), 1L << 30);
    assertThatThrownBy(() -> new Sinkhorn().prepare(settings))
        .hasMessageContaining("max-iterations must be positive");
  }

  private static Answer solve(Problem problem, double accuracy) {
    return solve(problem, accuracy, 1, Sinkhorn.DEFAULT_MAX_ITERATIONS);
  }

  private static Answer solve(Problem problem, double accuracy, int threads, int iterations) {
    Sinkhorn solver = new Sinkhorn();
    solver.prepare(
        new Settings(
            Map.of("max-iterations", "" + iterations),
            1L << 30,
            OptionalDouble.of(accuracy),
            threads));
    return solver.solve(problem);
  }
}
