package org.dotmark.data.read;

import java.util.List;

/**
 * The cells of a line, up to the last that is not empty.
 *
 * @param fields how many cells there were with the empty ones at the end
 */
record Row(int number, List<Cell> cells, int fields) {
  static Row of(Line line, Delimiter delimiter) {
    List<Cell> cells = delimiter.split(line);
    int size = cells.size();
    while (size > 0 && cells.get(size - 1).isEmpty()) {
      size--;
    }
    return new Row(line.number(), cells.subList(0, size), cells.size());
  }

  int size() {
    return cells.size();
  }

  Cell first() {
    return cell(0);
  }

  Cell cell(int column) {
    return column < size() ? cells.get(column) : new Cell("", false);
  }

  List<Cell> from(int column) {
    return cells.subList(Math.min(column, size()), size());
  }
}
