package org.dotmark.data;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dotmark.model.Grid;

/** The official image format: one LF-ended line of comma-separated whole masses for each row. */
public final class ImageCsv {
  private static final int LONGEST_CELL = 20;

  private ImageCsv() {}

  /** Writes an image, replacing the file if there is one. */
  public static void write(Grid image, Path file) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      byte[] line = lineBuffer(image);
      for (int row = 0; row < image.height(); row++) {
        int start = formatRow(image, row, line);
        out.write(line, start, line.length - start);
      }
    }
  }

  static byte[] lineBuffer(Grid image) {
    return new byte[LONGEST_CELL * image.width()];
  }

  /** Fills the buffer from its end, as digits come last to first, and returns the line's start. */
  static int formatRow(Grid image, int row, byte[] line) {
    int start = line.length;
    for (int column = image.width() - 1; column >= 0; column--) {
      line[--start] = (byte) (column == image.width() - 1 ? '\n' : ',');
      long rest = image.mass(row * image.width() + column);
      do {
        line[--start] = (byte) ('0' + rest % 10);
        rest /= 10;
      } while (rest > 0);
    }
    return start;
  }
}
