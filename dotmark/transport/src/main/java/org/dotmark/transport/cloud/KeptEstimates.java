package org.dotmark.transport.cloud;

import static org.dotmark.transport.cloud.VectorLeafScan.LEAF;

import org.dotmark.transport.support.Interrupts;

/**
 * Estimates that are computed once, for all passes and both sides. They are the same numbers as
 * {@link ComputedEstimates} gives, so the plan does not depend on the memory.
 */
final class KeptEstimates implements CostEstimates {
  /** In fewer dimensions, computing a cost is about as quick as fetching it. */
  private static final int LEAST_DIMENSIONS = 16;

  private static final double HEAP_SHARE = 0.25;
  private static final int SOURCES_PER_TASK = 128;

  /** By leaf of the target, source and partner. */
  private final float[][][] costs;

  KeptEstimates(CloudLevel level) {
    ComputedEstimates computed = new ComputedEstimates(level);
    costs = new float[VectorLeafScan.leaves(level.target)][level.sources()][];
    level.team.runRanges(
        level.sources(),
        SOURCES_PER_TASK,
        (from, to, member) -> {
          for (int leaf = 0; leaf < costs.length; leaf++) {
            Interrupts.check();
            int size = VectorLeafScan.leafSize(level.target, leaf);
            for (int source = from; source < to; source++) {
              costs[leaf][source] = computed.toLeaf(source, leaf, new float[size]);
            }
          }
        });
  }

  /** Only free memory counts, since other threads may be solving too. */
  static boolean suit(CloudLevel level) {
    Runtime runtime = Runtime.getRuntime();
    long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    double bytes = (double) Float.BYTES * level.source.points * level.target.points;
    return level.dimensions >= LEAST_DIMENSIONS && bytes <= HEAP_SHARE * (double) free;
  }

  @Override
  public float[] toLeaf(int source, int leaf, float[] spare) {
    return costs[leaf][source];
  }

  /** Returns the estimates of the reversed level. */
  CostEstimates reversed() {
    return (target, leaf, spare) -> {
      float[][] rows = costs[target / LEAF];
      int column = target % LEAF;
      for (int place = 0; place < spare.length; place++) {
        spare[place] = rows[leaf * LEAF + place][column];
      }
      return spare;
    };
  }
}
