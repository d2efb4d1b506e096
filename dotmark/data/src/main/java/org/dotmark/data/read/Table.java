package org.dotmark.data.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.dotmark.data.error.BadDataException;

/**
 * Where the pixels are in a text file: below any titles and column names, and right of any row
 * names. Lines are split again for each pass, since a large image's cells would not fit in memory.
 *
 * @param firstColumn 1 if the rows have names, and otherwise 0
 */
record Table(List<Line> lines, Delimiter delimiter, int firstColumn) {
  /** So many pixels that count up by chance are less likely than labels. */
  private static final int SUSPICIOUS_COUNT = 8;

  private static final Row NO_HEADER = new Row(0, List.of(), 0);

  Row row(int index) {
    return Row.of(lines.get(index), delimiter);
  }

  /** Finds the table, and tells of all that it leaves out. */
  static Table find(String file, List<Line> lines, Consumer<String> notices) {
    Table all = new Table(lines, Delimiter.of(lines), 0);
    int end = lines.size();
    while (end > 0 && all.row(end - 1).size() == 0) {
      end--;
    }
    int start = 0;
    Row last = end == 0 ? NO_HEADER : all.row(end - 1);
    while (start < end && Labels.isHeading(all.row(start), last)) {
      start++;
    }
    if (start == end) {
      throw new BadDataException(file + " holds no rows of numbers; " + Format.CHOICES);
    }
    if (start + 1 < end && numbersTheColumns(all.row(start), all.row(start + 1))) {
      start++;
    }
    Row header = start == 0 ? NO_HEADER : all.row(start - 1);
    Table body = new Table(lines.subList(start, end), all.delimiter, 0);
    List<Cell> firstCells = body.column(0);
    boolean named = hasRowNames(header, firstCells, last);
    body.checkHeader(file, header, named);
    if (!named && !(Labels.areSeries(header.cells()) && header.size() == last.size())) {
      body.checkUnmarkedLabels(file, firstCells, header.size() == last.size(), notices);
    }
    List<String> skipped = new ArrayList<>();
    if (start > 0) {
      skipped.add("the title or header above row " + lines.get(start).number());
    }
    if (named) {
      skipped.add("the row names in column 1");
    }
    if (last.fields() > last.size()) {
      skipped.add("the empty cells after column " + last.size());
    }
    if (!skipped.isEmpty()) {
      notices.accept(file + ": skipped " + String.join(" and ", skipped));
    }
    return new Table(body.lines, body.delimiter, named ? 1 : 0);
  }

  private List<Cell> column(int index) {
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      row(i).from(index).stream().findFirst().ifPresent(cells::add);
    }
    return cells;
  }

  /** Knows the numbered headers of pandas and R by an empty or missing corner, or by quotes. */
  private static boolean numbersTheColumns(Row row, Row next) {
    boolean nextIsNamed = Labels.count(List.of(next.first())) || next.first().isWord();
    if (row.first().isEmpty()) {
      return nextIsNamed && row.size() == next.size() && Labels.count(row.from(1));
    }
    return Labels.count(row.cells())
        && (Labels.quotedUnlike(row.cells(), next.from(1))
            || (nextIsNamed && row.size() >= SUSPICIOUS_COUNT && row.fields() == next.size() - 1));
  }

  private static boolean hasRowNames(Row header, List<Cell> firstCells, Row last) {
    if (last.size() < 2) {
      return false;
    }
    boolean plain = firstCells.stream().allMatch(Cell::isValue);
    boolean counts = Labels.count(firstCells);
    if ((firstCells.size() > 1 && firstCells.stream().allMatch(Cell::isWord))
        || (Labels.quotedUnlike(firstCells, last.from(1)) && (counts || !plain))) {
      return true;
    }
    if (header.size() == last.size() - 1) {
      return last.fields() == last.size()
          && header.size() > 1
          && (Labels.areSeries(header.cells())
              || (counts && Labels.count(header.cells()))
              || header.cells().stream().allMatch(Cell::quoted));
    }
    if (header.size() != last.size() || header.from(1).stream().anyMatch(Cell::isEmpty)) {
      return false;
    }
    return header.first().isEmpty()
        || (counts && Labels.areSeries(header.from(1)) && !Labels.areSeries(header.cells()));
  }

  private void checkHeader(String file, Row header, boolean named) {
    List<Cell> names = named && header.size() == row(0).size() ? header.from(1) : header.cells();
    int width = row(lines.size() - 1).size() - (named ? 1 : 0);
    if (names.size() > 1
        && Labels.areSeries(names)
        && names.size() != width
        && row(0).size() == row(lines.size() - 1).size()) {
      throw new BadDataException(
          "%s, row %s names %s columns, but the rows below it have %s values"
              .formatted(file, header.number(), names.size(), width));
    }
    if (names.size() == 3 && width == 3) {
      String axes = (names.get(0).text() + " " + names.get(1).text()).toLowerCase(Locale.ROOT);
      if (axes.matches("x y|y x|i j|row col(umn)?|var1 var2") && !Labels.areSeries(names)) {
        throw new BadDataException(
            file + " lists coordinates and values; save it as a matrix, one cell for each pixel");
      }
    }
  }

  /** A first row or column of 0, 1, 2, ... could be pixels or labels, and only the user knows. */
  private void checkUnmarkedLabels(
      String file, List<Cell> firstCells, boolean hasHeader, Consumer<String> notices) {
    Row top = row(0);
    if (!hasHeader && lines.size() > 1) {
      checkCount(file + ", row " + top.number(), top.cells(), row(1).cells(), notices);
    }
    if (top.size() > 1 && Labels.count(firstCells)) {
      checkCount(file + ", column 1", firstCells, column(1), notices);
    }
  }

  private static void checkCount(
      String place, List<Cell> cells, List<Cell> neighbours, Consumer<String> notices) {
    if (cells.size() < 2 || !Labels.count(cells)) {
      return;
    }
    String count =
        place + " counts from " + cells.get(0).text() + " to " + cells.get(cells.size() - 1).text();
    if (cells.size() >= SUSPICIOUS_COUNT && !isRamp(neighbours)) {
      throw new BadDataException(
          count
              + ", so it may be labels; if so, save without them (in pandas: header=False,"
              + " index=False), and if it is pixels, add a header V1,V2,... above the first row");
    }
    notices.accept(count + " and was read as pixels; remove it if it is labels");
  }

  /** Beside a second rising line, a count is part of a gradient. */
  private static boolean isRamp(List<Cell> cells) {
    if (cells.size() < 2 || !cells.stream().allMatch(Cell::isWhole)) {
      return false;
    }
    long[] values = cells.stream().mapToLong(cell -> Long.parseLong(cell.text())).toArray();
    for (int i = 1; i < values.length; i++) {
      if (values[i] <= values[i - 1] || values[i] - values[i - 1] != values[1] - values[0]) {
        return false;
      }
    }
    return true;
  }
}
