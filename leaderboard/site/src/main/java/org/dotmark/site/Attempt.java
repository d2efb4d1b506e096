package org.dotmark.site;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import org.dotmark.results.Pair;
import org.dotmark.results.Result;
import org.dotmark.results.Status;
import org.jspecify.annotations.Nullable;

/**
 * A result as the page needs it. Costs and counters are text, since JavaScript would round a number
 * above 2^53.
 *
 * @param instance its position in the track
 * @param pair only for a submission's instance that the track does not have
 */
record Attempt(
    @Nullable Integer instance,
    @Nullable Pair pair,
    int fork,
    Status status,
    @Nullable String reason,
    @Nullable String note,
    @Nullable String cost,
    @Nullable Double pe,
    @Nullable Double rwe,
    double seconds,
    @Nullable Double cpuSeconds,
    @Nullable Long peakBytes,
    Map<String, String> counters,
    @Nullable List<String> output) {
  static Attempt of(Result result, @Nullable Integer instance) {
    return new Attempt(
        instance,
        instance == null ? Pair.of(result) : null,
        result.fork(),
        result.status(),
        result.reason(),
        result.note(),
        result.cost() == null ? null : result.cost().toPlainString(),
        result.precisionError(),
        result.relativeWassersteinError(),
        result.seconds(),
        result.cpuSeconds(),
        result.peakMemoryBytes(),
        result.counters().entrySet().stream()
            .collect(toMap(Map.Entry::getKey, counter -> counter.getValue().toString())),
        result.output());
  }
}
