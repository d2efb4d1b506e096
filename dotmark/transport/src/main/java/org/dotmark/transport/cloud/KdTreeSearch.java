package org.dotmark.transport.cloud;

import org.dotmark.model.GroundCost;

/**
 * Finds the best partners in a level's target for points of its source, and misses none.
 *
 * <p>A whole batch goes down the tree together, and each box drops the points that it cannot serve.
 * That is a loop without branches, where a search for each point would mispredict at every box.
 */
final class KdTreeSearch {
  /**
   * From here on boxes exclude so little that large leaves with vector instructions are quicker.
   */
  private static final int MANY_DIMENSIONS = 6;

  /** So they are up to this many partners in any dimension, by the kind of cost. */
  private static final int FEW_FOR_SQUARES = 512;

  private static final int FEW_FOR_DISTANCES = 8192;

  /** The points of a batch. In many dimensions a point is so much work that fewer make a task. */
  final int batchSize;

  private final BoxBounds boxes;
  private final LeafScan leaves;

  KdTreeSearch(CloudLevel level, CostEstimates estimates) {
    boolean squared = level.groundCost == GroundCost.SQUARED_EUCLIDEAN;
    boolean vectors =
        level.dimensions >= MANY_DIMENSIONS
            || level.target.points
                <= (squared ? FEW_FOR_SQUARES << (2 * (level.dimensions - 2)) : FEW_FOR_DISTANCES);
    batchSize = level.dimensions >= MANY_DIMENSIONS ? 128 : 512;
    int shift = vectors ? VectorLeafScan.SHIFT : squared ? 3 : 4;
    boxes = BoxBounds.of(level, shift);
    leaves = vectors ? new VectorLeafScan(level, estimates) : new PlainLeafScan(level, shift);
  }

  /**
   * Takes the partners' potentials.
   *
   * @param mate for each partner, a point with which it trades. That affects only the speed.
   */
  void prepare(long[] potential, int[] mate) {
    boxes.fit(potential, mate);
    leaves.prepare(potential);
  }

  /**
   * Fills a batch's lists. Several threads may do so at once, each with its own batch.
   *
   * @param mate for each point, a partner near which to look first
   */
  void find(SearchBatch batch, int[] mate) {
    for (int slot = 0; slot < batch.size; slot++) {
      batch.active[slot] = slot;
    }
    descend(1, batch, 0, batch.size, mate);
  }

  /** Copies the slots of a run that a box admits to the run's end, and returns where they end. */
  private int keepAdmitted(int box, SearchBatch batch, int from, int to) {
    int end = to;
    for (int first = from; first < to; first += Long.SIZE) {
      long bits = boxes.admitted(box, batch, first, Math.min(to, first + Long.SIZE));
      for (; bits != 0; bits &= bits - 1) {
        batch.active[end++] = batch.active[first + Long.numberOfTrailingZeros(bits)];
      }
    }
    return end;
  }

  private void descend(int box, SearchBatch batch, int from, int to, int[] mate) {
    if (box >= boxes.firstLeaf) {
      leaves.scan(box - boxes.firstLeaf, batch, from, to);
      return;
    }
    int middleMate = mate[batch.point[batch.active[(from + to) / 2]]];
    int child = middleMate < boxes.start(2 * box + 1) ? 2 * box : 2 * box + 1;
    for (int half = 0; half < 2; half++, child ^= 1) {
      int end = boxes.isEmpty(child) ? to : keepAdmitted(child, batch, from, to);
      if (end > to) {
        descend(child, batch, to, end, mate);
      }
    }
  }
}
