package org.dotmark.data;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.dotmark.model.Grid;

/** Identifies an image by its masses, whatever file they came from. */
public final class ImageHash {
  private ImageHash() {}

  /** Returns the hex SHA-256 of the image in the official format; see {@link ImageCsv}. */
  public static String of(Grid image) {
    MessageDigest digest = sha256();
    byte[] line = ImageCsv.lineBuffer(image);
    for (int row = 0; row < image.height(); row++) {
      int start = ImageCsv.formatRow(image, row, line);
      digest.update(line, start, line.length - start);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  static String of(byte[] bytes) {
    return HexFormat.of().formatHex(sha256().digest(bytes));
  }

  static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
