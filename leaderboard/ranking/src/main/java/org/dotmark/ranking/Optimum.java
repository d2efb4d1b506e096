package org.dotmark.ranking;

import java.math.BigDecimal;
import org.dotmark.results.InstanceRecord;

/** An optimal cost whose certificate the organiser's referee has checked. */
public record Optimum(
    String groundCost, String sourceSha256, String targetSha256, BigDecimal cost) {
  /** Names a problem by its content, whatever suite it is in. */
  record Key(String groundCost, String sourceSha256, String targetSha256) {
    static Key of(String groundCost, InstanceRecord instance) {
      return new Key(groundCost, instance.sourceSha256(), instance.targetSha256());
    }

    Optimum costing(BigDecimal cost) {
      return new Optimum(groundCost, sourceSha256, targetSha256, cost.stripTrailingZeros());
    }
  }

  Key key() {
    return new Key(groundCost, sourceSha256, targetSha256);
  }
}
