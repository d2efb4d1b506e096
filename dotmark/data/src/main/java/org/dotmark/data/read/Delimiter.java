package org.dotmark.data.read;

import java.util.ArrayList;
import java.util.List;

/** What separates the cells of a line. Where several fit a file equally, the first is taken. */
enum Delimiter {
  SEMICOLON(';'),
  TAB('\t'),
  BAR('|'),
  COMMA(','),
  SPACES(' ');

  /** A line is cut off here, which is past the limit even with names and trailing separators. */
  private static final int MOST_CELLS = 5 * Samples.MAX_SIDE;

  private static final int SAMPLE_LINES = 8;

  private final char symbol;

  Delimiter(char symbol) {
    this.symbol = symbol;
  }

  /** Chooses the delimiter that makes rows of values of the last lines, where titles are not. */
  static Delimiter of(List<Line> lines) {
    List<Line> sample =
        lines.stream()
            .filter(line -> line.text().chars().anyMatch(Character::isLetterOrDigit))
            .toList();
    sample = sample.subList(Math.max(0, sample.size() - SAMPLE_LINES), sample.size());
    Delimiter best = COMMA;
    long bestScore = 0;
    for (Delimiter delimiter : values()) {
      long score = 0;
      for (Line line : sample) {
        score += delimiter.fit(line);
      }
      if (score > bestScore) {
        best = delimiter;
        bestScore = score;
      }
    }
    return best;
  }

  /** A line that is merely split counts a little, so that a faulty file gets an apt message. */
  private int fit(Line line) {
    List<Cell> cells = split(line).stream().filter(cell -> !cell.isEmpty()).toList();
    if (cells.size() < 2) {
      return this != SPACES && line.text().indexOf(symbol) >= 0 ? 1 : 0;
    }
    Cell first = cells.get(0);
    boolean named = first.quoted() || first.isWord();
    return cells.stream().skip(named ? 1 : 0).allMatch(Cell::isValue) ? 100 : 2;
  }

  /** Splits a line. Spaces separate in runs; any other delimiter can leave empty cells. */
  List<Cell> split(Line line) {
    return split(line, MOST_CELLS);
  }

  List<Cell> split(Line line, int most) {
    String text = this == SPACES ? Cell.trim(line.text()) : line.text();
    List<Cell> cells = new ArrayList<>();
    for (int start = 0; start <= text.length() && cells.size() < most; ) {
      while (start < text.length()
          && Cell.isSpace(text.charAt(start))
          && (this == SPACES || text.charAt(start) != symbol)) {
        start++;
      }
      int closingQuote = closingQuote(text, start);
      int end = Math.max(start, closingQuote);
      while (end < text.length() && !separates(text.charAt(end))) {
        end++;
      }
      String cell = Cell.trim(text.substring(start, end));
      boolean quoted = closingQuote > start && closingQuote == start + cell.length() - 1;
      cells.add(new Cell(quoted ? Cell.trim(cell.substring(1, cell.length() - 1)) : cell, quoted));
      start = end + 1;
    }
    return cells;
  }

  private boolean separates(char c) {
    return this == SPACES ? c <= ' ' : c == symbol;
  }

  /** Returns where a quote that opens at {@code start} closes, or -1. Doubled quotes are text. */
  private static int closingQuote(String text, int start) {
    char quote = start < text.length() ? text.charAt(start) : ' ';
    if (quote != '"' && quote != '\'') {
      return -1;
    }
    int end = text.indexOf(quote, start + 1);
    while (end >= 0 && end + 1 < text.length() && text.charAt(end + 1) == quote) {
      end = text.indexOf(quote, end + 2);
    }
    return end;
  }
}
