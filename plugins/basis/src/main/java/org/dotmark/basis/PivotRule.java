package org.dotmark.basis;

import org.jspecify.annotations.Nullable;

/** Chooses the arcs that enter a {@link Basis}. */
public interface PivotRule {
  /** Returns an arc with a negative reduced cost, or null if none of this rule's arcs has one. */
  @Nullable Arc next();
}
