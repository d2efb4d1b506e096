package org.dotmark.data.read;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.dotmark.data.error.BadDataException;

/**
 * Reads delimited text as spreadsheets and statistics packages save it. A CSV library would need to
 * be told the dialect, and finding that is most of the work.
 */
final class TextImage {
  private static final String EMPTY = "the cell is empty; write 0 where there is no mass";

  private final String file;
  private final Table table;
  private final DecimalMark mark;
  private final Row top;
  private final Samples pixels;

  private TextImage(String file, Table table, Consumer<String> notices) {
    this.file = file;
    this.table = table;
    top = table.row(0);
    int width = top.size() - table.firstColumn();
    if (width > Samples.MAX_SIDE) {
      throw new BadDataException(file + " has more columns than the limit of " + Samples.MAX_SIDE);
    }
    pixels = new Samples(file, Math.max(1, width), table.lines().size(), this::say);
    mark = DecimalMark.of(file, table, notices);
  }

  static Samples read(String file, byte[] bytes, Consumer<String> notices) {
    List<Line> lines = Line.allOf(file, bytes);
    return new TextImage(file, Table.find(file, lines, notices), notices).read();
  }

  private Samples read() {
    for (int index = 0; index < table.lines().size(); index++) {
      Row row = table.row(index);
      for (int column = table.firstColumn(); column < Math.min(row.size(), top.size()); column++) {
        add(row, column);
      }
      checkLength(row);
      if (top.size() == 1) {
        checkSingleColumn(row, index);
      }
    }
    return pixels;
  }

  private void checkLength(Row row) {
    Row shorter = row.size() < top.size() ? row : top;
    if (row.size() != top.size() && shorter.fields() >= Math.max(row.size(), top.size())) {
      throw refusal(shorter.number(), shorter.size() + 1, EMPTY);
    }
    if (row.size() != top.size()) {
      int names = table.firstColumn();
      throw new BadDataException(
          String.format(
              Locale.ROOT,
              "%s, row %d has %d values, but the rows before it have %d; they differ from column %d",
              file,
              row.number(),
              row.size() - names,
              top.size() - names,
              shorter.size() + 1));
    }
  }

  private void checkSingleColumn(Row row, int index) {
    if (row.first().quoted() && row.first().text().indexOf(',') >= 0) {
      throw refusal(row.number(), 1, "the whole row is in quotes; save each value in its own cell");
    }
    // With no delimiter to show it, an empty cell is a blank line.
    if (row.number() != top.number() + index) {
      throw refusal(top.number() + index, 1, EMPTY);
    }
  }

  private void add(Row row, int column) {
    Cell cell = row.cells().get(column);
    if (cell.isWhole()) {
      pixels.addWhole(Long.parseLong(cell.text()));
      return;
    }
    String number = mark.normalise(cell);
    if (number.isEmpty()) {
      if (cell.isNumber()) {
        throw refusal(
            row.number(),
            column + 1,
            cell.shown()
                + " is not a number in a file with a decimal "
                + mark.name().toLowerCase(Locale.ROOT)
                + "; use one delimiter and one decimal mark throughout");
      }
      if (!cell.isEmpty() && !cell.isValue()) {
        throw refusal(
            row.number(),
            column + 1,
            cell.shown() + " is not a number; correct it, or start its line with # to skip it");
      }
      pixels.add(cell.isInfinite() ? Double.POSITIVE_INFINITY : Double.NaN);
      return;
    }
    double value = Double.parseDouble(number);
    if (value >= 0x1p53 && value < 0x1p62 && number.chars().allMatch(Character::isDigit)) {
      pixels.addWhole(Long.parseLong(number));
    } else {
      pixels.add(value);
    }
  }

  private String say(int index, String predicate) {
    Row row = table.row(index / pixels.width());
    int column = index % pixels.width() + table.firstColumn();
    Cell cell = row.cells().get(column);
    return Samples.place(file, row.number(), column + 1)
        + (cell.isEmpty() ? "the cell is empty" : cell.shown() + " " + predicate);
  }

  private BadDataException refusal(int row, int column, String fault) {
    return new BadDataException(Samples.place(file, row, column) + fault);
  }
}
