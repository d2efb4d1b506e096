package org.dotmark.data;

import java.util.Map;
import java.util.TreeMap;

/** Lists of image checksums, in the format of {@code sha256sum}. */
final class Checksums {
  private static final int DIGITS = 64;

  private Checksums() {}

  /** Reads the lines that give a checksum and a path of the official layout, and skips others. */
  static Map<ImageId, String> parse(String text) {
    Map<ImageId, String> sums = new TreeMap<>(Layout.IMAGE_ORDER);
    for (String line : text.lines().toList()) {
      if (line.indexOf(' ') == DIGITS) {
        Layout.parse(line).ifPresent(image -> sums.put(image, line.substring(0, DIGITS)));
      }
    }
    return sums;
  }

  static String format(Map<ImageId, String> sums) {
    StringBuilder text = new StringBuilder();
    sums.forEach((image, sum) -> text.append(sum + "  " + Layout.path(image) + "\n"));
    return text.toString();
  }
}
