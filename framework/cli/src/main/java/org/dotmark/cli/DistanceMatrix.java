package org.dotmark.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dotmark.host.Installation;
import org.dotmark.host.UsageException;
import org.dotmark.masses.BoundedDistance;
import org.dotmark.masses.RawMeasure;
import org.dotmark.model.GroundCost;
import org.dotmark.pairs.CellThreads;
import org.dotmark.pairs.ProvenOptimum;

/** The cells of {@code distances}, filled from a journal and then by solving. */
final class DistanceMatrix {
  private final InputMeasures inputs;
  private final GroundCost cost;
  private final int rows;

  /** The input of the first column, which is 0 if the columns are the rows. */
  private final int firstColumn;

  private final List<MeasureKey> keys;
  private final Map<MeasureKey, List<Integer>> inputsByKey = new HashMap<>();
  private final int pairs;

  /** NaN in a cell that is still to be solved. */
  private final double[][] values;

  private final MatrixPrecision precision = new MatrixPrecision();
  private int done;

  /** The first so many inputs are the rows. The others, or if there are none all, are columns. */
  DistanceMatrix(InputMeasures inputs, int rows, GroundCost cost) {
    this.inputs = inputs;
    this.cost = cost;
    this.rows = rows;
    int count = inputs.measures().size();
    firstColumn = rows == count ? 0 : rows;
    long cells = firstColumn == 0 ? rows * (rows - 1L) / 2 : (long) rows * (count - rows);
    if (cells > Integer.MAX_VALUE) {
      throw new UsageException(
          cells + " pairs are too many for one matrix; compute it in blocks, with --against");
    }
    pairs = (int) cells;
    String terms = Installation.version() + " " + cost.id();
    keys = inputs.measures().stream().map(measure -> MeasureKey.of(measure, terms)).toList();
    for (int input = 0; input < count; input++) {
      inputsByKey.computeIfAbsent(keys.get(input), key -> new ArrayList<>()).add(input);
    }
    values = new double[rows][count - firstColumn];
    for (int row = 0; row < rows; row++) {
      Arrays.fill(values[row], Double.NaN);
      if (firstColumn == 0) {
        values[row][row] = 0;
      }
    }
  }

  /** Returns a key of all the inputs and the cost. */
  MeasureKey key() {
    return MeasureKey.ofAll(keys);
  }

  /** Puts an earlier distance in each cell that has these two inputs. */
  void reuse(MeasureKey source, MeasureKey target, BoundedDistance distance) {
    for (int row : inputsByKey.getOrDefault(source, List.of())) {
      for (int other : inputsByKey.getOrDefault(target, List.of())) {
        if (isOpen(row, other)) {
          put(row, other, distance);
        }
      }
    }
  }

  /** Solves the pairs that are still open, and returns all cells. */
  double[][] solve(int threads, MatrixJournal journal) {
    List<RawMeasure> all = inputs.measures();
    ProgressDisplay progress = new ProgressDisplay();
    progress.show(done, pairs, "pairs");
    try {
      CellThreads.forEach(
          all.subList(0, rows),
          all.subList(firstColumn, all.size()),
          threads,
          (row, column) -> isOpen(row, firstColumn + column),
          (row, column, given) -> {
            int other = firstColumn + column;
            BoundedDistance found =
                ProvenOptimum.of(all.get(row), all.get(other), cost, given).distance();
            journal.add(keys.get(row), keys.get(other), found);
            synchronized (this) {
              put(row, other, found);
              progress.show(done, pairs, "pairs");
            }
          });
    } finally {
      progress.finish();
    }
    return values;
  }

  private boolean isOpen(int row, int other) {
    return row < rows
        && row < other
        && other >= firstColumn
        && Double.isNaN(values[row][other - firstColumn]);
  }

  private void put(int row, int other, BoundedDistance distance) {
    double value =
        precision.shown(
            distance.times(inputs.pixelSize().length()),
            () -> inputs.names().get(row) + " and " + inputs.names().get(other));
    values[row][other - firstColumn] = value;
    if (firstColumn == 0) {
      values[other][row] = value;
    }
    done++;
  }

  MatrixPrecision precision() {
    return precision;
  }
}
