package org.dotmark.model;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a solver returns: a plan, and optionally potentials and counters. */
public final class Answer {
  private final @Nullable Plan plan;
  private final @Nullable RealPlan realPlan;
  private final @Nullable Potentials potentials;
  private final Map<String, Long> counters;

  private Answer(
      @Nullable Plan plan,
      @Nullable RealPlan realPlan,
      @Nullable Potentials potentials,
      Map<String, Long> counters) {
    this.plan = plan;
    this.realPlan = realPlan;
    this.potentials = potentials;
    this.counters = counters;
  }

  /** Returns an answer with whole masses. The plan is not copied. */
  public static Answer exact(Plan plan) {
    return new Answer(Objects.requireNonNull(plan, "plan"), null, null, Map.of());
  }

  /** Returns an answer with real masses, for the approximate division. The plan is not copied. */
  public static Answer approximate(RealPlan plan) {
    return new Answer(null, Objects.requireNonNull(plan, "plan"), null, Map.of());
  }

  /** Returns this answer with {@link Potentials}, which let the referee prove it optimal. */
  public Answer withPotentials(long[] source, long[] target) {
    return new Answer(plan, realPlan, new Potentials(source, target), counters);
  }

  /**
   * Returns this answer with a figure to report, such as {@code pivots} or {@code iterations}. An
   * answer may have 32 counters, with names of up to 64 characters.
   */
  public Answer withCounter(String name, long value) {
    Map<String, Long> more = new TreeMap<>(counters);
    more.put(name, value);
    return new Answer(plan, realPlan, potentials, Collections.unmodifiableMap(more));
  }

  /** Returns the plan of an exact answer. */
  public Optional<Plan> plan() {
    return Optional.ofNullable(plan);
  }

  /** Returns the plan of an approximate answer. */
  public Optional<RealPlan> realPlan() {
    return Optional.ofNullable(realPlan);
  }

  /** Returns the potentials, if the solver gave any. */
  public Optional<Potentials> potentials() {
    return Optional.ofNullable(potentials);
  }

  /** Returns the counters, by name. */
  public Map<String, Long> counters() {
    return counters;
  }
}
