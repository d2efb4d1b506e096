package org.dotmark.basis;

/** Chooses the arcs that enter a {@link Basis}. */
public interface PivotRule {
  /** Fills an empty candidate, or leaves it empty if none of this rule's arcs is negative. */
  void choose(Candidate entering);
}
