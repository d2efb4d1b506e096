package org.dotmark.referee;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Optional;
import org.dotmark.referee.threads.JudgingThreads;

/**
 * The dual value of a target potential v and its c-transform. That pair is feasible whatever v is,
 * so no plan costs less. Hence v may be rounded freely, and all that follows the rounding is exact.
 */
final class LowerBound {
  private static final double MAX_POTENTIAL = 0x1p61;

  private LowerBound() {}

  static Optional<String> fault(Geometry geometry, double[] v) {
    if (v.length != geometry.problem().targets()) {
      return Optional.of(
          "the potential has %s values for %s".formatted(v.length, geometry.allTargets()));
    }
    return geometry
        .threads()
        .first(
            v.length,
            1,
            place -> !(Math.abs(v[place]) <= MAX_POTENTIAL) && geometry.targetMass(place) > 0)
        .stream()
        .mapToObj(
            place ->
                "the potential is %s at %s, but must be a number from -2^61 to 2^61 where the target has mass"
                    .formatted(v[place], geometry.targetName(place)))
        .findAny();
  }

  /** Takes a potential that has no fault. */
  static BigDecimal of(Geometry geometry, double[] v) {
    JudgingThreads threads = geometry.threads();
    double highest =
        Collections.max(
            threads.mapRanges(v.length, 1, (from, to) -> highest(geometry, v, from, to)));
    // A target deeper than the largest cost is no source's best, so nothing is lost by lifting it.
    double largestCost = (double) geometry.largestCost();
    int bits = geometry.fineBits();
    double unitsPerCost = Math.scalb(1.0, bits);
    long[] depths = new long[v.length];
    WideSum ofTargets =
        WideSum.of(
            threads,
            v.length,
            2,
            (sum, from, to) -> {
              for (int place = from; place < to; place++) {
                if (geometry.targetMass(place) > 0) {
                  depths[place] =
                      Math.round(Math.min(highest - v[place], largestCost) * unitsPerCost);
                  sum.add(geometry.targetMass(place), depths[place]);
                }
              }
            });
    long[] u = geometry.fineTransform(depths);
    WideSum ofSources =
        WideSum.of(
            threads,
            u.length,
            1,
            (sum, from, to) -> {
              for (int place = from; place < to; place++) {
                if (geometry.sourceMass(place) > 0) {
                  sum.add(geometry.sourceMass(place), u[place]);
                }
              }
            });
    return ofSources.shiftedRight(bits).subtract(ofTargets.shiftedRight(bits)).max(BigDecimal.ZERO);
  }

  private static double highest(Geometry geometry, double[] v, int from, int to) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int place = from; place < to; place++) {
      if (geometry.targetMass(place) > 0) {
        highest = Math.max(highest, v[place]);
      }
    }
    return highest;
  }
}
