package org.dotmark.ranking;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.dotmark.results.Omittable;
import org.jspecify.annotations.Nullable;

/**
 * The paper's arithmetic means over the solved instances of a class; absent if there are none.
 *
 * @param seconds on the solver's own machine, also where the track is relative to the baseline
 */
public record ClassMean(
    @JsonProperty("class") String imageClass,
    int instances,
    int solved,
    @Omittable @Nullable Double seconds,
    @Omittable @Nullable Double precisionError,
    @Omittable @Nullable Double relativeWassersteinError) {}
