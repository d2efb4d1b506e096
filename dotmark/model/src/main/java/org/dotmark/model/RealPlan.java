package org.dotmark.model;

/**
 * An approximate solver's plan: like {@link Plan}, with real masses in the images' own unit. Not
 * thread-safe.
 */
public final class RealPlan {
  private final Plan bits = new Plan();

  /** Makes an empty plan. */
  public RealPlan() {}

  /** Adds a move from a source pixel to a target pixel. */
  public void add(int source, int target, double mass) {
    bits.add(source, target, Double.doubleToRawLongBits(mass));
  }

  /** Returns the number of moves. */
  public int size() {
    return bits.size();
  }

  /** Returns the source pixel of a move. */
  public int source(int move) {
    return bits.source(move);
  }

  /** Returns the target pixel of a move. */
  public int target(int move) {
    return bits.target(move);
  }

  /** Returns the mass of a move. */
  public double mass(int move) {
    return Double.longBitsToDouble(bits.mass(move));
  }
}
