package org.dotmark.data.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.dotmark.data.error.BadDataException;

/**
 * A line of a text file that is neither blank nor a comment.
 *
 * @param number counts all the file's lines from 1, as an editor or a spreadsheet does
 */
record Line(int number, String text) {
  /** Leaves room for titles above the largest image. */
  private static final int MOST_LINES = Samples.MAX_SIDE + 1000;

  /** Excel's error values, such as #N/A, are cells although they start like a comment. */
  private static final Pattern COMMENT =
      Pattern.compile("\\h*+(?!#(N/A|NV\\b|[A-Z/0]+[!?]|#++[,;\t]\\d))(#|%|//)");

  /** Decodes a file and returns its lines. */
  static List<Line> allOf(String file, byte[] bytes) {
    String text = new String(bytes, charset(bytes));
    if (text.indexOf('\0') >= 0) {
      throw new BadDataException(file + " is neither text nor a known image; " + Format.CHOICES);
    }
    List<Line> lines = new ArrayList<>();
    // Files that were joined have byte-order marks within, and DOS tools end with Ctrl-Z.
    Iterator<String> all = text.replace("\ufeff", "").replace("\32", "").lines().iterator();
    for (int number = 1; all.hasNext(); number++) {
      String line = all.next();
      if (!Cell.trim(line).isEmpty() && !COMMENT.matcher(line).lookingAt()) {
        lines.add(new Line(number, line));
      }
      if (lines.size() > MOST_LINES) {
        throw new BadDataException(file + " has more rows than the limit of " + Samples.MAX_SIDE);
      }
    }
    return lines;
  }

  /** Legacy code pages pass as UTF-8: they agree with it on all that a number is made of. */
  private static Charset charset(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
    if (start.equals("\377\376\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.equals("\0\0\376\377")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.startsWith("\377\376") || start.indexOf('\0') == 1) {
      return UTF_16LE;
    }
    return start.startsWith("\376\377") || start.indexOf('\0') == 0 ? UTF_16BE : UTF_8;
  }
}
