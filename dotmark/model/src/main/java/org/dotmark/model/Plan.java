package org.dotmark.model;

import java.util.Arrays;
import java.util.Objects;

/**
 * A sparse transport plan: a list of moves of whole masses, in any order. A pair of pixels may
 * occur more than once. Nothing is checked here; that is the referee's job. Not thread-safe.
 */
public final class Plan {
  private int[] sources;
  private int[] targets;
  private long[] masses;
  private int size;

  /** Makes an empty plan. */
  public Plan() {
    this(16);
  }

  /** Makes an empty plan with room for some moves. It still grows as needed. */
  public Plan(int expectedMoves) {
    sources = new int[expectedMoves];
    targets = new int[expectedMoves];
    masses = new long[expectedMoves];
  }

  /** Adds a move from a source pixel to a target pixel. */
  public void add(int source, int target, long mass) {
    if (size == masses.length) {
      int capacity = Math.max(16, 2 * size);
      sources = Arrays.copyOf(sources, capacity);
      targets = Arrays.copyOf(targets, capacity);
      masses = Arrays.copyOf(masses, capacity);
    }
    sources[size] = source;
    targets[size] = target;
    masses[size++] = mass;
  }

  /** Returns the number of moves. */
  public int size() {
    return size;
  }

  /** Returns the source pixel of a move. */
  public int source(int move) {
    return sources[Objects.checkIndex(move, size)];
  }

  /** Returns the target pixel of a move. */
  public int target(int move) {
    return targets[Objects.checkIndex(move, size)];
  }

  /** Returns the mass of a move. */
  public long mass(int move) {
    return masses[Objects.checkIndex(move, size)];
  }
}
