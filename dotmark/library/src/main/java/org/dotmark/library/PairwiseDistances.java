package org.dotmark.library;

import java.util.List;
import java.util.function.LongConsumer;
import org.dotmark.masses.RawMeasure;
import org.dotmark.pairs.CellThreads;
import org.dotmark.pairs.PairThreads;

/** Fills one matrix on several threads. Nothing but its distance outlives a pair. */
final class PairwiseDistances {
  interface PairDistance {
    double between(RawMeasure source, RawMeasure target, PairThreads threads);
  }

  private final PairDistance distance;
  private final int maxThreads;
  private final LongConsumer progress;
  private long done;

  PairwiseDistances(PairDistance distance, int maxThreads, LongConsumer progress) {
    this.distance = distance;
    this.maxThreads = maxThreads;
    this.progress = progress;
  }

  double[][] symmetric(List<RawMeasure> measures) {
    double[][] matrix = new double[measures.size()][measures.size()];
    CellThreads.forEach(
        measures,
        measures,
        maxThreads,
        (row, column) -> row < column,
        (row, column, threads) -> {
          matrix[row][column] = solve(measures.get(row), measures.get(column), threads);
          matrix[column][row] = matrix[row][column];
        });
    return matrix;
  }

  double[][] between(List<RawMeasure> rows, List<RawMeasure> columns) {
    double[][] matrix = new double[rows.size()][columns.size()];
    CellThreads.forEach(
        rows,
        columns,
        maxThreads,
        (row, column) -> true,
        (row, column, threads) ->
            matrix[row][column] = solve(rows.get(row), columns.get(column), threads));
    return matrix;
  }

  private double solve(RawMeasure source, RawMeasure target, PairThreads threads) {
    double result = distance.between(source, target, threads);
    synchronized (this) {
      progress.accept(++done);
    }
    return result;
  }
}
