package org.dotmark.model;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a solver returns. An exact answer has a plan of whole masses, and may have potentials. An
 * approximate answer has a real plan, a real potential, or both. Either may have counters.
 */
public final class Answer {
  /** The most counters that an answer may have. */
  public static final int MAX_COUNTERS = 32;

  /** The most characters in a counter's name. */
  public static final int MAX_COUNTER_NAME = 64;

  private final @Nullable Plan plan;
  private final @Nullable RealPlan realPlan;
  private final @Nullable Potentials potentials;
  private final double @Nullable [] realPotential;
  private final Map<String, Long> counters;

  private Answer(
      @Nullable Plan plan,
      @Nullable RealPlan realPlan,
      @Nullable Potentials potentials,
      double @Nullable [] realPotential,
      Map<String, Long> counters) {
    this.plan = plan;
    this.realPlan = realPlan;
    this.potentials = potentials;
    this.realPotential = realPotential;
    this.counters = counters;
  }

  /** Returns the most moves that a plan may have: a dense one up to 64x64, and any sparse one. */
  public static int maxMoves(int pixels) {
    return (int) Math.max(Math.min(1 << 24, 4096 + 2L * pixels * pixels), 4L * pixels);
  }

  /** Returns an answer with whole masses. The plan is not copied. */
  public static Answer exact(Plan plan) {
    return new Answer(Objects.requireNonNull(plan, "plan"), null, null, null, Map.of());
  }

  /** Returns an answer with real masses, for the approximate division. The plan is not copied. */
  public static Answer approximate(RealPlan plan) {
    return new Answer(null, Objects.requireNonNull(plan, "plan"), null, null, Map.of());
  }

  /** Returns an approximate answer without a plan. See {@link #withRealPotential}. */
  public static Answer fromPotential(double[] target) {
    return new Answer(null, null, null, target.clone(), Map.of());
  }

  /**
   * Returns this answer with a copy of the target's potential v, in the unit of {@link
   * Problem#cost}. The referee gives each source x the least c(x, y) - v(y) over the targets y, and
   * so proves a lower bound on the cost. The values at pixels without mass are ignored.
   */
  public Answer withRealPotential(double[] target) {
    return new Answer(plan, realPlan, potentials, target.clone(), counters);
  }

  /** Returns this answer with {@link Potentials}, which let the referee prove it optimal. */
  public Answer withPotentials(long[] source, long[] target) {
    return new Answer(plan, realPlan, new Potentials(source, target), realPotential, counters);
  }

  /** Returns this answer with a figure to report, such as {@code pivots} or {@code iterations}. */
  public Answer withCounter(String name, long value) {
    Map<String, Long> more = new TreeMap<>(counters);
    more.put(name, value);
    return new Answer(plan, realPlan, potentials, realPotential, Collections.unmodifiableMap(more));
  }

  /** Returns the plan of an exact answer. */
  public Optional<Plan> plan() {
    return Optional.ofNullable(plan);
  }

  /** Returns the plan of an approximate answer, if it has one. */
  public Optional<RealPlan> realPlan() {
    return Optional.ofNullable(realPlan);
  }

  /** Returns the potentials, if the solver gave any. */
  public Optional<Potentials> potentials() {
    return Optional.ofNullable(potentials);
  }

  /** Returns a copy of the target's real potential, if the solver gave one. */
  public Optional<double[]> realPotential() {
    return realPotential == null ? Optional.empty() : Optional.of(realPotential.clone());
  }

  /** Returns the counters, by name. */
  public Map<String, Long> counters() {
    return counters;
  }
}
