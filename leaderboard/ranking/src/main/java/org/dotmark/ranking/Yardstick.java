package org.dotmark.ranking;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The unit of a track's scores. It is the second while all times come from one machine, and else
 * the baseline's time for the same instance on each entry's own machine.
 */
final class Yardstick {
  private final Field field;
  private final Rules rules;
  private final List<Entry> baselines;
  private final List<String> home;
  private final Optional<String> baselineVersion;
  private final boolean relative;
  private final Map<Entry, double[]> units = new HashMap<>();

  Yardstick(Field field, List<Entry> rivals, Rules rules) {
    this.field = field;
    this.rules = rules;
    this.baselines = baselines(field, rules);
    this.home = home(rivals);
    boolean organised = rivals.stream().anyMatch(entry -> !entry.selfReported());
    this.baselineVersion =
        baselines.stream()
            .filter(baseline -> baseline.key().machines().equals(home))
            .filter(baseline -> !(organised && baseline.selfReported()))
            .map(baseline -> baseline.solver().version())
            .findFirst();
    this.relative =
        rivals.stream().anyMatch(entry -> !atHome(entry) && baselineOf(entry).isPresent());
  }

  /** The machine with most of the organiser's entries, or failing those, with most entries. */
  private static List<String> home(List<Entry> rivals) {
    boolean organised = rivals.stream().anyMatch(entry -> !entry.selfReported());
    return rivals.stream()
        .filter(entry -> entry.selfReported() != organised)
        .collect(groupingBy(entry -> entry.key().machines(), counting()))
        .entrySet()
        .stream()
        .max(
            Map.Entry.<List<String>, Long>comparingByValue()
                .thenComparing(machines -> machines.getKey().toString()))
        .orElseThrow()
        .getKey();
  }

  boolean relative() {
    return relative;
  }

  /** Returns the log of the unit for each instance, unless the entry's times cannot be compared. */
  Optional<double[]> logUnits(Entry entry) {
    if (relative) {
      return baselineOf(entry).map(baseline -> units.computeIfAbsent(baseline, this::logTimes));
    }
    return atHome(entry) ? Optional.of(new double[rules.instances().size()]) : Optional.empty();
  }

  String whyNotComparable() {
    return baselineVersion
        .map(
            version ->
                "its machine has no times of the baseline, %s %s, to compare through"
                    .formatted(field.baseline(), version))
        .orElse(
            "it ran on another machine, and the track's main machine has no times of the baseline, "
                + field.baseline());
  }

  private boolean atHome(Entry entry) {
    return entry.key().machines().equals(home);
  }

  private static List<Entry> baselines(Field field, Rules rules) {
    return field.entries().stream()
        .filter(entry -> entry.solver().id().equals(field.baseline()))
        .filter(entry -> rules.instances().stream().anyMatch(pair -> rules.solved(entry, pair)))
        .sorted(
            Comparator.comparing(Entry::selfReported).thenComparingInt(entry -> -entry.breadth()))
        .toList();
  }

  private Optional<Entry> baselineOf(Entry entry) {
    return baselines.stream()
        .filter(baseline -> baseline.key().machines().equals(entry.key().machines()))
        .filter(baseline -> baseline.key().submission().equals(entry.key().submission()))
        .filter(baseline -> baselineVersion.equals(Optional.of(baseline.solver().version())))
        .findFirst();
  }

  /** Where the baseline has no time, its geometric mean over the other instances stands in. */
  private double[] logTimes(Entry baseline) {
    double[] logs =
        rules.instances().stream()
            .mapToDouble(
                p -> rules.solved(baseline, p) ? rules.logSeconds(baseline, p) : Double.NaN)
            .toArray();
    double mean = Arrays.stream(logs).filter(Double::isFinite).average().orElseThrow();
    return Arrays.stream(logs).map(log -> Double.isFinite(log) ? log : mean).toArray();
  }
}
