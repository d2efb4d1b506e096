package org.dotmark.data.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.dotmark.data.error.BadDataException;

/** Checks what the JDK's PNG decoder passes over in silence: checksums, and further frames. */
final class PngChunks {
  private static final int SIGNATURE = 8;

  /** A chunk's length, type and checksum. */
  private static final int FRAME = 12;

  private PngChunks() {}

  static void check(String file, byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    for (int at = SIGNATURE; at <= bytes.length - FRAME; ) {
      int length = buffer.getInt(at);
      if (length < 0 || length > bytes.length - FRAME - at) {
        break;
      }
      CRC32 checksum = new CRC32();
      checksum.update(bytes, at + 4, length + 4);
      if ((int) checksum.getValue() != buffer.getInt(at + 8 + length)) {
        break;
      }
      String type = new String(bytes, at + 4, 4, ISO_8859_1);
      if (type.equals("IEND")) {
        return;
      }
      if (type.equals("acTL")) {
        throw new BadDataException(file + " is animated; save each frame in a file of its own");
      }
      at += FRAME + length;
    }
    throw new BadDataException(file + " is a damaged or cut-short PNG file; copy or save it again");
  }
}
