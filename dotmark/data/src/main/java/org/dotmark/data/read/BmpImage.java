package org.dotmark.data.read;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads BMP with the JDK's decoder. */
final class BmpImage {
  private static final int INFO_HEADER = 40;
  private static final int PLAIN = 0;
  private static final int BIT_FIELDS = 3;

  private BmpImage() {}

  static Samples read(PictureFile picture) {
    ByteBuffer file = ByteBuffer.wrap(picture.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    boolean described = file.limit() >= 14 + INFO_HEADER && file.getInt(14) >= INFO_HEADER;
    // The decoder would open a wrapped picture with no regard for the limits.
    if (described && (file.getInt(30) < PLAIN || file.getInt(30) > BIT_FIELDS)) {
      throw picture.refusal(
          "is a BMP with a JPEG, a PNG or an unusual compression within; save it again as a plain one");
    }
    return picture.decode(
        "BMP",
        picture.jdkReader("bmp"),
        picture.bytes(),
        reader -> {
          if (described) {
            check(picture, file, reader.getWidth(0) * reader.getHeight(0));
          }
          return Luminance.of(picture, reader.read(0), Luminance.NO_KEY);
        });
  }

  private static void check(PictureFile picture, ByteBuffer file, int pixels) throws IOException {
    int start = file.getInt(10);
    int compression = file.getInt(30);
    boolean runs = compression != PLAIN && compression != BIT_FIELDS;
    if (runs && Integer.toUnsignedLong(file.getInt(34)) > file.limit() - start) {
      throw new EOFException();
    }
    picture.notePixelShape(file.getInt(38), file.getInt(42));
    if (compression == PLAIN && file.getShort(28) == 32) {
      for (int pixel = 1; pixel < pixels && start + 4L * pixel + 3 < file.limit(); pixel++) {
        if (file.get(start + 4 * pixel + 3) != file.get(start + 3)) {
          picture.note("has a fourth channel that is not marked as transparency; it was left out");
          return;
        }
      }
    }
  }
}
