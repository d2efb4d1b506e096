package org.dotmark.ranking;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dotmark.results.Pair;
import org.dotmark.results.Result;
import org.dotmark.results.Status;
import org.jspecify.annotations.Nullable;

/** Which entries get a rank. */
final class Eligibility {
  /**
   * Why an entry gets none.
   *
   * @param scored whether its score is shown all the same
   */
  record Obstacle(String reason, boolean scored) {}

  private final Terms terms;
  private final @Nullable Double accuracy;
  private final MainMachine machine;

  Eligibility(Terms terms, @Nullable Double accuracy, MainMachine machine) {
    this.terms = terms;
    this.accuracy = accuracy;
    this.machine = machine;
  }

  /** Returns what keeps an entry from a rank on some instances of the track. */
  Optional<Obstacle> obstacle(Timing timing, int[] instances) {
    Entry entry = timing.entry;
    long attempted = IntStream.of(instances).filter(timing::attempted).count();
    long solved = IntStream.of(instances).filter(timing::solved).count();
    Optional<Result> unchecked =
        timing
            .attempts(instances)
            .map(Timing.Timed::result)
            .filter(r -> r.status() == Status.UNCHECKED)
            .findFirst();
    if (entry.wrongAnswer().isPresent()) {
      return unscored(describe(entry.wrongAnswer().orElseThrow()));
    } else if (isUnavailable(entry)) {
      return unscored("unavailable: " + entry.results().findFirst().orElseThrow().reason());
    } else if (attempted < instances.length) {
      return unscored(
          entry
              .results()
              .filter(result -> result.status() == Status.SPARED)
              .map(result -> "spared: " + result.reason())
              .findFirst()
              .orElse(
                  "attempted only %s of the %s instances".formatted(attempted, instances.length)));
    } else if (!timing.comparable()) {
      return unscored(machine.whyNotComparable(entry.firstPart()));
    } else if (unchecked.isPresent()) {
      return unscored(describe(unchecked.orElseThrow()));
    } else if (solved == 0) {
      return unscored("solved none of the instances" + firstMiss(timing, instances));
    } else if (accuracy != null && 2 * solved < instances.length) {
      return unscored(
          "met the accuracy on fewer than half of the instances" + firstMiss(timing, instances));
    } else if (accuracy == null && !entry.solver().exact()) {
      return Optional.of(
          new Obstacle(
              "its answers have no certified error; run it again with this release", true));
    } else if (entry.firstPart().terms().warmUpSeconds() > terms.warmUpSeconds()) {
      return Optional.of(new Obstacle("it had a longer warm-up than this track allows", true));
    }
    return Optional.empty();
  }

  static boolean isUnavailable(Entry entry) {
    return entry.results().allMatch(result -> result.status() == Status.UNAVAILABLE);
  }

  private static Optional<Obstacle> unscored(String reason) {
    return Optional.of(new Obstacle(reason, false));
  }

  private static String firstMiss(Timing timing, int[] instances) {
    Result miss =
        timing
            .attempts(instances)
            .filter(timed -> !timed.counts())
            .findFirst()
            .orElseThrow()
            .result();
    if (!miss.status().solved()) {
      return "; " + describe(miss);
    }
    Double error = miss.certifiedError();
    Double asked = miss.accuracy();
    if (asked == null || (error != null && error <= asked)) {
      return "; over this track's limits on " + Pair.of(miss);
    }
    String size =
        error == null
            ? "undefined"
            : new BigDecimal(error, new MathContext(3, RoundingMode.UP)).toString();
    return "; its certified error on " + Pair.of(miss) + " is " + size;
  }

  private static String describe(Result result) {
    return result.status().id() + " on " + Pair.of(result) + ": " + result.reason();
  }
}
