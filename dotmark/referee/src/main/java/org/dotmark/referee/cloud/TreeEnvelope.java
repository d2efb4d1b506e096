package org.dotmark.referee.cloud;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.dotmark.model.Plan;

/** The envelope in two or more dimensions, by a search in a kd-tree of the targets. */
final class TreeEnvelope implements CloudEnvelope {
  /** Each round of {@link #values} has this many times the sources of the one before. */
  private static final int GROWTH = 8;

  private final TreeSearch tree;

  /** By row of the search. */
  private final int[] sources;

  TreeEnvelope(TreeSearch tree) {
    this.tree = tree;
    sources = tree.sources;
  }

  /**
   * There is no plan to give leads, so the sources are taken in rounds, from a sparse sample to
   * all. The best targets of one round are the leads and the first guesses of the next.
   */
  @Override
  public long[] values() {
    long[] values = new long[tree.problem.sources()];
    int[] bestPlaces = new int[sources.length];
    BoxLeads leads = tree.noLeads();
    int step = 1;
    while (sources.length / step > BoxDescent.BATCH) {
      step *= GROWTH;
    }
    for (int known = 0; step > 0; known = step, step /= GROWTH) {
      int[] rows = everyRowBut(step, known);
      searchRound(tree.floor(leads), rows, known, values, bestPlaces);
      for (int i = 0; step > 1 && i < rows.length; i++) {
        leads.add(tree.coordinates, rows[i], bestPlaces[rows[i]]);
      }
    }
    int[] twin = tree.sourceTwins.firstTwin;
    Arrays.setAll(values, x -> twin[x] == PointTwins.LEFT_OUT ? 0 : values[twin[x]]);
    return values;
  }

  /** Returns the multiples of a step, without those of an earlier one, if that is not 0. */
  private int[] everyRowBut(int step, int known) {
    return IntStream.rangeClosed(0, (sources.length - 1) / step)
        .map(multiple -> multiple * step)
        .filter(row -> known == 0 || row % known != 0)
        .toArray();
  }

  private void searchRound(BoxFloor floor, int[] rows, int known, long[] values, int[] bestPlaces) {
    tree.inBatches(
        floor,
        rows.length,
        (descent, from, to) -> {
          for (int slot = 0; slot < to - from; slot++) {
            int row = rows[from + slot];
            descent.enter(slot, sources[row], tree.coordinates, row, Double.POSITIVE_INFINITY);
            descent.offer(slot, known == 0 ? 0 : bestPlaces[row - row % known]);
          }
          descent.search(to - from);
          for (int slot = 0; slot < to - from; slot++) {
            int row = rows[from + slot];
            values[sources[row]] = (long) Math.scalb(descent.best(slot), tree.bounds.bits());
            bestPlaces[row] = descent.bestPlace(slot);
          }
        });
  }

  /** Later sources than one that has failed are passed over, so a bad certificate is quick too. */
  @Override
  public OptionalInt firstBelow(long[] ceilings, Plan guide) {
    int[] highest = tree.sourceTwins.greatest(ceilings);
    double[] found = new double[ceilings.length];
    Arrays.fill(found, Double.POSITIVE_INFINITY);
    // Which sources are passed over depends on the threads, but the first to fail never is.
    AtomicInteger failed = new AtomicInteger(Integer.MAX_VALUE);
    tree.inBatches(
        tree.floor(tree.leadsOf(guide)),
        sources.length,
        (descent, from, to) -> {
          int[] batch = new int[to - from];
          int slots = 0;
          for (int row = from; row < to; row++) {
            if (sources[row] < failed.get()) {
              descent.enter(
                  slots,
                  sources[row],
                  tree.coordinates,
                  row,
                  (double) ceilings[highest[sources[row]]]);
              batch[slots++] = sources[row];
            }
          }
          descent.search(slots);
          for (int slot = 0; slot < slots; slot++) {
            if (descent.bestPlace(slot) != BoxDescent.NO_PLACE) {
              found[batch[slot]] = descent.best(slot);
              failed.accumulateAndGet(highest[batch[slot]], Math::min);
            }
          }
        });
    int[] twin = tree.sourceTwins.firstTwin;
    return IntStream.range(0, ceilings.length)
        .filter(x -> twin[x] != PointTwins.LEFT_OUT && found[twin[x]] < (double) ceilings[x])
        .findFirst();
  }

  /** Returns how many pairs the searches have measured. */
  long pairs() {
    return tree.pairs();
  }
}
