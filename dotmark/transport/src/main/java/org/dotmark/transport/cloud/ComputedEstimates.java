package org.dotmark.transport.cloud;

import static org.dotmark.transport.cloud.VectorLeafScan.LEAF;

/** Estimates that are computed whenever they are asked for. */
final class ComputedEstimates implements CostEstimates {
  private final CloudLevel level;

  /** By leaf, axis and partner. The axes are padded with zeros for {@link AxisLoops}. */
  private final float[][][] columns;

  ComputedEstimates(CloudLevel level) {
    this.level = level;
    int dimensions = level.dimensions;
    int axes = (dimensions + AxisLoops.AXES - 1) / AxisLoops.AXES * AxisLoops.AXES;
    columns = new float[VectorLeafScan.leaves(level.target)][][];
    level.team.run(
        columns.length,
        (leaf, member) -> {
          int size = VectorLeafScan.leafSize(level.target, leaf);
          columns[leaf] = new float[axes][size];
          for (int place = 0; place < size; place++) {
            for (int axis = 0; axis < dimensions; axis++) {
              columns[leaf][axis][place] =
                  (float) level.target.coordinates[(leaf * LEAF + place) * dimensions + axis];
            }
          }
        });
  }

  @Override
  public float[] toLeaf(int source, int leaf, float[] spare) {
    AxisLoops.costs(level, source, columns[leaf], spare);
    return spare;
  }
}
