package org.dotmark.data.read;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The signs by which cells are known for labels, and not pixels. */
final class Labels {
  private static final Pattern DATE_OR_RULE =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*|[-=*_~ ]{3,}+");

  private Labels() {}

  /** Tells whether a row above the data is a title or names, and not a row with a mistake in it. */
  static boolean isHeading(Row row, Row lastRow) {
    List<Cell> filled = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    boolean anyWord = filled.stream().anyMatch(Cell::isWord);
    if (filled.isEmpty() || (anyWord && filled.stream().noneMatch(Cell::isValue))) {
      return true;
    }
    if (filled.size() == 1 && DATE_OR_RULE.matcher(filled.get(0).text()).matches()) {
      return true;
    }
    long words = filled.stream().filter(Labels::isTitleWord).count();
    boolean namedRow =
        lastRow.first().isWord() && row.from(1).stream().noneMatch(Labels::isTitleWord);
    return words > 0
        && !namedRow
        && row.size() != lastRow.size()
        && (2 * words >= filled.size()
            || (row.first().isWord() && 2 * row.size() <= lastRow.size()));
  }

  /** Beside numbers, a cell such as 20x37 is two of them with a mistyped delimiter. */
  private static boolean isTitleWord(Cell cell) {
    return cell.isWord() && !Character.isDigit(cell.text().charAt(0));
  }

  /** Tells whether cells count up from 0 or 1. */
  static boolean count(List<Cell> cells) {
    int start = !cells.isEmpty() && cells.get(0).text().equals("0") ? 0 : 1;
    return !cells.isEmpty()
        && IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).text().equals(Integer.toString(start + i)));
  }

  /** Tells whether cells are names that differ only in a number, such as V1, V2, V3. */
  static boolean areSeries(List<Cell> cells) {
    return cells.stream().allMatch(cell -> cell.isWord() && !stem(cell).equals(cell.text()))
        && cells.stream().map(Labels::stem).distinct().count() == 1;
  }

  private static String stem(Cell cell) {
    return cell.text().replaceAll("\\d+", "0 ");
  }

  /** Tells whether the first cells are all in quotes and the others are not, as R writes names. */
  static boolean quotedUnlike(List<Cell> cells, List<Cell> others) {
    return !others.isEmpty()
        && cells.stream().allMatch(Cell::quoted)
        && others.stream().noneMatch(Cell::quoted);
  }
}
