package org.dotmark.data.read;

import java.util.Arrays;
import java.util.Map;
import org.dotmark.data.error.BadDataException;

/**
 * Rows and columns of numbers, from text or an array, that may be pixels or a list of points.
 *
 * @param firstColumn how many columns of the file come before these
 * @param typos the first cell of each column that is no number, as a message; in the file's order
 */
record Sheet(
    String file, Samples cells, Header header, int firstColumn, Map<Integer, String> typos) {
  static Sheet of(String file, Samples cells) {
    return new Sheet(file, cells, Header.NONE, 0, Map.of());
  }

  int rows() {
    return cells.height();
  }

  int columns() {
    return cells.width();
  }

  double[] column(int column) {
    double[] values = new double[rows()];
    Arrays.setAll(values, row -> cells.get(row * columns() + column));
    return values;
  }

  double[] row(int row) {
    double[] values = new double[columns()];
    Arrays.setAll(values, column -> cells.get(row * columns() + column));
    return values;
  }

  /** Returns a column as a message calls it: by its name, or else by its number in the file. */
  String title(int column) {
    return header.isEmpty()
        ? "column " + (firstColumn + column + 1)
        : '"' + header.names().get(column).text() + '"';
  }

  void checkNumbers(int column) {
    String typo = typos.get(column);
    if (typo != null) {
      throw new BadDataException(typo);
    }
  }

  /** Tells whether the first column only numbers the rows. */
  boolean hasIndex() {
    double[] first = column(0);
    for (int row = 0; row < first.length; row++) {
      if (first[row] != first[0] + row) {
        return false;
      }
    }
    return columns() > 3 && (first[0] == 0 || first[0] == 1);
  }

  Sheet transposed() {
    int rows = rows();
    int columns = columns();
    Samples turned = cells.select(file, rows, columns, i -> i % rows * columns + i / rows);
    return of(file, turned);
  }

  /** Leaves out the first column. The others must hold no typos. */
  Sheet withoutFirstColumn() {
    int width = columns() - 1;
    Samples rest = cells.select(file, width, rows(), i -> i + i / width + 1);
    return new Sheet(file, rest, header.withoutFirst(), firstColumn + 1, Map.of());
  }
}
