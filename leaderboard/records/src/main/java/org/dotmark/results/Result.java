package org.dotmark.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One attempt by one solver at one instance.
 *
 * @param fork counts the repetitions from 1
 * @param reason why the answer does not count; present unless it does
 * @param note a remark that does not affect the status
 * @param cost the sum of mass x ground cost, in pixels, where there is a feasible plan
 * @param seconds the host's clock; 0 if the solver never got the instance
 * @param machine the id of a {@link Machine}
 * @param output the last lines that the solver printed, after a failure
 */
public record Result(
    String solver,
    @JsonProperty("class") String imageClass,
    int resolution,
    int source,
    int target,
    int fork,
    Status status,
    @Omittable @Nullable String reason,
    @Omittable @Nullable String note,
    @Omittable @Nullable BigDecimal cost,
    @Omittable @Nullable Double precisionError,
    @Omittable @Nullable Double relativeWassersteinError,
    double seconds,
    @Omittable @Nullable Double cpuSeconds,
    @Omittable @Nullable Long peakMemoryBytes,
    Map<String, Long> counters,
    String machine,
    Enforced enforced,
    @Omittable @Nullable List<String> output) {}
