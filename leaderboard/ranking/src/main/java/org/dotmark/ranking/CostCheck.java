package org.dotmark.ranking;

import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.dotmark.results.BadFileException;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.Pair;
import org.dotmark.results.Result;
import org.dotmark.results.RunResults;
import org.dotmark.results.Status;
import org.jspecify.annotations.Nullable;

/**
 * Holds every claimed cost against a certified optimum: a fresh one where the images are at hand,
 * and else one that a leaderboard has recorded. Claims without either must agree with each other.
 */
final class CostCheck {
  /** The referee's bound, which an approximate answer must meet to count. */
  private static final double MAX_PRECISION_ERROR = 1e-3;

  private static final double ROUNDING = 1e-9;

  private record Claim(BigDecimal cost, String source) {}

  private final Evidence evidence;
  private final Map<Optimum.Key, Claim> recorded = new HashMap<>();
  private final Map<Optimum.Key, Claim> unchecked = new HashMap<>();
  private final Map<Optimum.Key, BigDecimal> certified = new HashMap<>();

  CostCheck(Evidence evidence) {
    this.evidence = evidence;
  }

  /** Takes an optimum from a leaderboard. All of these come before the first {@link #check}. */
  void record(Optimum optimum, String source) {
    Claim first = recorded.computeIfAbsent(optimum.key(), k -> new Claim(optimum.cost(), source));
    if (first.cost().compareTo(optimum.cost()) != 0) {
      throw new BadFileException(
          "%s: it records the optimum %s for a problem for which %s records %s, so one was altered"
              .formatted(source, optimum.cost(), first.source(), first.cost()));
    }
  }

  void check(Sourced sourced) {
    RunResults run = sourced.run().run();
    Map<Pair, InstanceRecord> instances =
        run.instances().stream().collect(toMap(Pair::of, instance -> instance));
    for (Result result : run.results()) {
      if (result.status().solved()) {
        check(sourced, result, Objects.requireNonNull(instances.get(Pair.of(result))));
      }
    }
  }

  /** Returns the optima against which costs were checked. */
  Map<Optimum.Key, BigDecimal> certified() {
    return certified;
  }

  private void check(Sourced sourced, Result result, InstanceRecord instance) {
    RunResults run = sourced.run().run();
    String groundCost = run.settings().groundCost();
    Optimum.Key key = Optimum.Key.of(groundCost, instance);
    BigDecimal cost = Objects.requireNonNull(result.cost());
    BigDecimal optimum = optimum(run, instance, key);
    if (result.status() == Status.APPROXIMATE) {
      checkErrors(sourced, result, optimum, groundCost.equals("squared-euclidean") ? 2 : 1);
    } else if (optimum != null) {
      if (cost.compareTo(optimum) != 0) {
        throw refusal(
            sourced,
            result,
            "the optimal cost %s, but the certified optimum is %s"
                .formatted(cost.toPlainString(), optimum.toPlainString()));
      }
    } else {
      Claim first = unchecked.computeIfAbsent(key, k -> new Claim(cost, sourced.source()));
      if (first.cost().compareTo(cost) != 0) {
        throw refusal(
            sourced,
            result,
            "the optimal cost %s, but %s has %s; give the images with --data to see which is right"
                .formatted(cost.toPlainString(), first.source(), first.cost().toPlainString()));
      }
    }
  }

  private @Nullable BigDecimal optimum(RunResults run, InstanceRecord instance, Optimum.Key key) {
    BigDecimal known = certified.get(key);
    if (known != null) {
      return known;
    }
    BigDecimal fresh = evidence.optimum(run.suite(), instance, key.groundCost()).orElse(null);
    Claim earlier = recorded.get(key);
    if (fresh != null && earlier != null && fresh.compareTo(earlier.cost()) != 0) {
      throw new BadFileException(
          "%s: it records the optimum %s for %s, but the certified optimum is %s"
              .formatted(earlier.source(), earlier.cost(), Pair.of(instance), fresh));
    }
    BigDecimal optimum = earlier == null ? fresh : earlier.cost();
    if (optimum != null) {
      certified.put(key, optimum);
    }
    return optimum;
  }

  /** The plan is not in the file, but its cost fixes the relative error. */
  private static void checkErrors(
      Sourced sourced, Result result, @Nullable BigDecimal optimum, int power) {
    if (Objects.requireNonNull(result.precisionError()) > MAX_PRECISION_ERROR) {
      throw refusal(
          sourced, result, "to count, with a precisionError above " + MAX_PRECISION_ERROR);
    }
    if (optimum == null || optimum.signum() == 0) {
      return;
    }
    double ratio = Objects.requireNonNull(result.cost()).doubleValue() / optimum.doubleValue();
    double implied = Math.pow(ratio, 1.0 / power) - 1;
    Double claimed = result.relativeWassersteinError();
    if (claimed == null
        || !Double.isFinite(implied)
        || Math.abs(claimed - implied) > ROUNDING * (1 + Math.abs(implied))) {
      throw refusal(
          sourced,
          result,
          "the relativeWassersteinError %s, but its cost and the certified optimum give %s"
              .formatted(claimed, implied));
    }
  }

  private static BadFileException refusal(Sourced sourced, Result result, String claim) {
    return new BadFileException(
        "%s: on %s, %s claims %s"
            .formatted(sourced.source(), Pair.of(result), result.solver(), claim));
  }
}
