package org.dotmark.referee;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dotmark.model.Answer;
import org.dotmark.model.Cloud;
import org.dotmark.model.CloudProblem;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Plan;
import org.dotmark.model.RealPlan;
import org.junit.jupiter.api.Test;

/** Holds the verdicts on clouds against the definitions, evaluated over all pairs. */
class CloudVerdictTest {
  private static final long LIMIT = 1L << 61;
  private static final int[] AXES = {1, 2, 2, 3, 5, 7};
  private static final List<GroundCost> COSTS = List.of(GroundCost.values());

  private final Random random = new Random(1);

  @Test
  void aHundredThousandCorruptedAnswersGetTheVerdictsOfAllPairs() {
    Map<String, Integer> findings = new TreeMap<>();
    for (int round = 0; round < 2000; round++) {
      SolvedClouds solved = sample(round, round % 5 == 0 ? 50 : 8);
      for (int i = 0; i < 50; i++) {
        Answer answer = corrupted(solved);
        String expected = byDefinition(solved.problem(), answer);
        String found = finding(Referee.judge(solved.problem(), answer));
        if (!found.equals(expected)) {
          assertThat(found).as("round %s, answer %s", round, i).isEqualTo(expected);
        }
        findings.merge(expected.replaceAll("[ 0-9]", ""), 1, Integer::sum);
      }
    }
    assertThat(findings)
        .containsOnlyKeys("optimal", "infeasible", "unusable", "violated")
        .allSatisfy((kind, count) -> assertThat(count).isGreaterThan(10_000));
  }

  @Test
  void theBoundsOfAnyRealAnswerEncloseTheOptimumAndMeetItForAnOptimalOne() {
    for (int round = 0; round < 2000; round++) {
      SolvedClouds solved = sample(round, 40);
      CloudProblem problem = solved.problem();
      BigDecimal optimum = new BigDecimal(cost(problem, solved.plan()));
      double noise = round % 7 < 2 ? 0 : Math.scalb(1.0, -random.nextInt(40));
      RealPlan plan = new RealPlan();
      for (int move = 0; move < solved.plan().size(); move++) {
        double mass = solved.plan().mass(move) * (1 + 1e-3 * noise * (random.nextDouble() - 0.5));
        plan.add(solved.plan().source(move), solved.plan().target(move), mass);
      }
      double[] v =
          Arrays.stream(solved.v())
              .mapToDouble(value -> value + noise * LIMIT * (random.nextDouble() - 0.5))
              .toArray();
      Verdict.Approximate verdict =
          (Verdict.Approximate)
              Referee.judge(problem, Answer.approximate(plan).withRealPotential(v));
      assertThat(optimum)
          .isBetween(verdict.lowerBound().orElseThrow(), verdict.upperBound().orElseThrow());
      if (noise == 0) {
        assertThat(verdict.lowerBound().orElseThrow()).isEqualByComparingTo(optimum);
      }
    }
  }

  @Test
  void whatAPlanLeavesOverIsMovedLocally() {
    int[] far = {0, 0, 9000, 0, 0, 9000, 9000, 9000};
    int[] shuffled = {9000, 9001, 0, 1, 9000, 1, 0, 9001};
    long[] masses = {10_000, 10_000, 10_000, 10_000};
    CloudProblem problem =
        new CloudProblem(
            new Cloud(2, far, masses), new Cloud(2, shuffled, masses), GroundCost.MANHATTAN);
    RealPlan plan = new RealPlan();
    IntStream.range(0, 4).forEach(i -> plan.add(i, (i + 1) % 4, 9995));
    assertThat(((Verdict.Approximate) Referee.judge(problem, Answer.approximate(plan))).plan())
        .hasValueSatisfying(found -> assertThat(found.upperBound()).isEqualByComparingTo("40000"));
  }

  @Test
  void fullPotentialsAreTheTransformsAtEveryPoint() {
    for (int round = 0; round < 200; round++) {
      SolvedClouds solved = sample(round, 40);
      CloudProblem problem = solved.problem();
      long[] u = FullPotentials.source(problem, solved.v(), 2);
      long[] v = FullPotentials.target(problem, u, 2);
      for (int y = 0; y < v.length; y++) {
        int target = y;
        assertThat(
                IntStream.range(0, u.length).mapToLong(x -> problem.cost(x, target) - u[x]).min())
            .hasValue(v[y]);
      }
      assertThat(Referee.judge(problem, Answer.exact(solved.plan()).withPotentials(u, v)))
          .isInstanceOf(Verdict.Optimal.class);
    }
  }

  @Test
  void faultsNameThePoints() {
    CloudProblem problem =
        SolvedClouds.posed(2, new int[] {3, -4}, new int[] {0, 0, 1, 1}, GroundCost.MANHATTAN);
    Plan stray = new Plan();
    stray.add(1, 1, 1);
    assertThat(Referee.judge(problem, Answer.exact(new Plan())))
        .isEqualTo(new Verdict.Infeasible("source point 0 (3, -4) keeps 1 of its mass of 1"));
    assertThat(Referee.judge(problem, Answer.exact(stray)).toString())
        .contains("from point 1 to point 1, but sources are numbered 0 to 0, and targets 0 to 1");
    assertThat(Referee.judge(problem, Answer.fromPotential(new double[1])))
        .isEqualTo(new Verdict.Infeasible("the potential has 1 values for 2 target points"));
  }

  private SolvedClouds sample(int round, int mostPoints) {
    return SolvedClouds.random(
        random, mostPoints, AXES[round / 4 % AXES.length], COSTS.get(round % 4));
  }

  private Answer corrupted(SolvedClouds solved) {
    Plan plan = solved.plan();
    long[] u = solved.u().clone();
    long[] v = solved.v().clone();
    long[] sizes = {1, 1, 1L << random.nextInt(62), LIMIT, Long.MAX_VALUE};
    long change = sizes[random.nextInt(sizes.length)] * (random.nextBoolean() ? 1 : -1);
    int move = random.nextInt(plan.size());
    switch (random.nextInt(12)) {
      case 0 -> u[random.nextInt(u.length)] += change;
      case 1 -> v[random.nextInt(v.length)] += change;
      case 2 -> v = Arrays.copyOf(v, v.length + Long.signum(change));
      case 3 -> plan = changed(plan, move, 0, change);
      case 4 -> plan = changed(plan, move, (int) change, 0);
      case 5 -> shiftComponent(plan, move, u, v, change);
      default ->
          shiftComponent(plan, move, u, v, slackOfSomePair(solved, move) + random.nextInt(2));
    }
    return Answer.exact(plan).withPotentials(u, v);
  }

  /** The least slack from a move's source that is not 0: a shift by 1 more is barely too much. */
  private static long slackOfSomePair(SolvedClouds solved, int move) {
    int x = solved.plan().source(move);
    return IntStream.range(0, solved.v().length)
        .filter(y -> solved.problem().target().mass(y) > 0)
        .mapToLong(y -> solved.problem().cost(x, y) - solved.u()[x] - solved.v()[y])
        .filter(slack -> slack > 0)
        .min()
        .orElse(1);
  }

  /** Keeps every move tight, so that only the search can find a fault. */
  private static void shiftComponent(Plan plan, int start, long[] u, long[] v, long change) {
    boolean[] sources = new boolean[u.length];
    boolean[] targets = new boolean[v.length];
    sources[plan.source(start)] = true;
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int move = 0; move < plan.size(); move++) {
        if (sources[plan.source(move)] != targets[plan.target(move)]) {
          sources[plan.source(move)] = true;
          targets[plan.target(move)] = true;
          grew = true;
        }
      }
    }
    Arrays.setAll(u, x -> sources[x] ? u[x] + change : u[x]);
    Arrays.setAll(v, y -> targets[y] ? v[y] - change : v[y]);
  }

  private static Plan changed(Plan plan, int which, int targetChange, long massChange) {
    Plan changed = new Plan();
    for (int move = 0; move < plan.size(); move++) {
      int times = move == which ? 1 : 0;
      changed.add(
          plan.source(move),
          plan.target(move) + times * targetChange,
          plan.mass(move) + times * massChange);
    }
    return changed;
  }

  private static String finding(Verdict verdict) {
    if (verdict instanceof Verdict.Unproven unproven) {
      String flaw = String.valueOf(unproven.flaw());
      return flaw.contains("exceeds")
          ? "violated " + flaw.substring(flaw.indexOf("point ") + 6, flaw.indexOf(" ("))
          : "unusable " + unproven.cost();
    }
    return verdict instanceof Verdict.Optimal optimal ? "optimal " + optimal.cost() : "infeasible";
  }

  private static String byDefinition(CloudProblem problem, Answer answer) {
    Plan plan = answer.plan().orElseThrow();
    long[] supply = problem.sourceMasses();
    long[] demand = problem.targetMasses();
    for (int move = 0; move < plan.size(); move++) {
      if (plan.mass(move) < 0 || plan.target(move) < 0 || plan.target(move) >= demand.length) {
        return "infeasible";
      }
      supply[plan.source(move)] -= plan.mass(move);
      demand[plan.target(move)] -= plan.mass(move);
    }
    if (!Arrays.equals(supply, new long[supply.length])
        || !Arrays.equals(demand, new long[demand.length])) {
      return "infeasible";
    }
    long[] u = answer.potentials().orElseThrow().source();
    long[] v = answer.potentials().orElseThrow().target();
    for (int move = 0; move < plan.size(); move++) {
      int x = plan.source(move);
      int y = plan.target(move);
      if (v.length != demand.length
          || Math.max(u[x], v[y]) > LIMIT
          || Math.min(u[x], v[y]) < -LIMIT
          || u[x] + v[y] != problem.cost(x, y)) {
        return "unusable " + cost(problem, plan);
      }
    }
    for (int x = 0; x < u.length; x++) {
      for (int y = 0; y < v.length && problem.source().mass(x) > 0; y++) {
        if (problem.target().mass(y) > 0 && u[x] + v[y] > problem.cost(x, y)) {
          return "violated " + x;
        }
      }
    }
    return "optimal " + cost(problem, plan);
  }

  private static BigInteger cost(CloudProblem problem, Plan plan) {
    BigInteger cost = BigInteger.ZERO;
    for (int move = 0; move < plan.size(); move++) {
      BigInteger each = BigInteger.valueOf(problem.cost(plan.source(move), plan.target(move)));
      cost = cost.add(each.multiply(BigInteger.valueOf(plan.mass(move))));
    }
    return cost;
  }
}
