package org.dotmark.basis;

import org.jspecify.annotations.Nullable;

/**
 * The row minimum strategy: go on from the last row scanned, and take the arc with the least
 * reduced cost in the first row that has a negative one.
 */
public final class RowMinimumPivots implements PivotRule {
  private final Nodes nodes;
  private final Rows rows;
  private int source;

  /** Starts at the first row. */
  public RowMinimumPivots(Nodes nodes, Rows rows) {
    this.nodes = nodes;
    this.rows = rows;
    source = nodes.count() - 1;
  }

  @Override
  public @Nullable Arc next() {
    for (int scanned = 0; scanned < nodes.sources(); scanned++) {
      source = nodes.nextSource(source);
      long least = rows.least(source);
      if (least < 0) {
        return new Arc(source, rows.target(source, least));
      }
    }
    return null;
  }
}
