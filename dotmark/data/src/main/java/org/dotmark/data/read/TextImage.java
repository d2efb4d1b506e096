package org.dotmark.data.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads delimited text as spreadsheets and statistics packages save it. A CSV library would need to
 * be told the dialect, and finding that is most of the work.
 */
final class TextImage {
  private TextImage() {}

  static Content read(String file, byte[] bytes, Reading reading, Consumer<String> notices) {
    List<Line> lines = Line.allOf(file, bytes);
    Blocks.checkVariables(file, lines);
    Table table = Table.find(file, lines, reading);
    TextCells cells = new TextCells(file, table, notices);
    Sheet sheet = cells.read();
    if (!reading.matrix()) {
      Optional<Content> map = CoordinateTable.read(sheet, reading, notices);
      if (map.isPresent()) {
        return map.get();
      }
    }
    table.describe(file, notices);
    sheet = Margins.withoutLabels(sheet, notices);
    sheet.typos().keySet().forEach(sheet::checkNumbers);
    if (!reading.matrix()) {
      PointList.check(sheet, notices);
      Margins.checkOrder(sheet, notices);
      Blocks.checkGaps(file, table.lines(), notices);
      if (reading.nanAsZero()) {
        cells.checkEmptyLines();
      }
      if (sheet.firstColumn() == 0 || !table.isHeaded() || sheet.header().namesQuantities()) {
        Margins.check(sheet, table.lines().get(0).number(), table.isHeaded(), notices);
      }
    }
    return Content.of(sheet.cells());
  }
}
