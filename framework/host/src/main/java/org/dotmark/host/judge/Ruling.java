package org.dotmark.host.judge;

import java.math.BigDecimal;
import org.dotmark.results.Status;
import org.jspecify.annotations.Nullable;

/**
 * What an attempt counts as. The fields are those of a result.
 *
 * @param cost in pixels, where there is a feasible plan
 */
public record Ruling(
    Status status,
    @Nullable String reason,
    @Nullable String note,
    @Nullable BigDecimal cost,
    @Nullable Double precisionError,
    @Nullable Double relativeWassersteinError) {

  static Ruling against(Status status, String reason) {
    return new Ruling(status, reason, null, null, null, null);
  }
}
