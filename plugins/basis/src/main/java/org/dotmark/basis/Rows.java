package org.dotmark.basis;

/** A set of arcs in one row for each source, priced at the current potentials of a basis. */
public interface Rows {
  /** Returns the least reduced cost in the row of a source node, or 0 if none is negative. */
  long least(int source);

  /** Returns the first target in a row whose reduced cost is {@code least}, the row's minimum. */
  int target(int source, long least);
}
