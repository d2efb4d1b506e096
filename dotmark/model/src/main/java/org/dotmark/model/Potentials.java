package org.dotmark.model;

/**
 * Dual potentials u and v, one value for each pixel. They prove a plan optimal when u(x) + v(y) is
 * at most the cost from x to y for all pixels with mass, and equals it on every move of the plan.
 * The values at pixels without mass are ignored.
 */
public final class Potentials {
  private final long[] source;
  private final long[] target;

  Potentials(long[] source, long[] target) {
    this.source = source.clone();
    this.target = target.clone();
  }

  /** Returns a copy of u. */
  public long[] source() {
    return source.clone();
  }

  /** Returns a copy of v. */
  public long[] target() {
    return target.clone();
  }
}
