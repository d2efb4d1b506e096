package org.dotmark.basis;

import java.util.Arrays;

/** Chosen arcs with their prices. They are added row by row, in the order of the sources. */
public final class SparseRows implements Rows {
  private static final int MAX_ARCS = Integer.MAX_VALUE - 8;

  private final Nodes nodes;
  private final Duals duals;

  /** A source's arcs are from {@code start[source]} up to {@code start[source + 1]}. */
  private final int[] start;

  private int[] targets = new int[16];
  private long[] prices = new long[16];
  private int size;

  /** Makes an empty set, to be priced at the potentials of a basis. */
  public SparseRows(Basis basis) {
    nodes = basis.nodes();
    duals = basis.duals;
    start = new int[nodes.count() + 1];
  }

  /** Removes all arcs. Every row must then be added again. */
  public void clear() {
    size = 0;
  }

  /** Adds an arc to the row of the source that is being filled. */
  public void add(int source, int target) {
    if (size == targets.length) {
      if (size == MAX_ARCS) {
        throw new OutOfMemoryError("a sparse problem has more arcs than an array can hold");
      }
      int capacity = (int) Math.min(MAX_ARCS, 2L * size);
      targets = Arrays.copyOf(targets, capacity);
      prices = Arrays.copyOf(prices, capacity);
    }
    targets[size] = target;
    prices[size++] = nodes.cost(source, target);
    start[source + 1] = size;
  }

  /** Returns the number of arcs. */
  public int size() {
    return size;
  }

  @Override
  public void scan(int source, Candidate best) {
    scanAndCount(source, best);
  }

  /** Scans a row, and returns how many of its arcs have a negative reduced cost. */
  public int scanAndCount(int source, Candidate best) {
    long u = duals.at(source);
    int negative = 0;
    for (int arc = start[source], end = start[source + 1]; arc < end; arc++) {
      long reducedCost = prices[arc] + duals.at(targets[arc]) - u;
      negative += (int) (reducedCost >>> 63);
      best.offer(source, targets[arc], reducedCost);
    }
    return negative;
  }
}
