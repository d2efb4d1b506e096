package org.dotmark.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Collects little-endian 64-bit words and texts, and sends them in one write: both ends share a
 * CPU, so every write may cost a context switch.
 */
final class WordWriter {
  private final OutputStream out;
  private final ByteArrayOutputStream message = new ByteArrayOutputStream();

  WordWriter(OutputStream out) {
    this.out = out;
  }

  void words(long... words) {
    ByteBuffer bytes = ByteBuffer.allocate(words.length * Long.BYTES);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().put(words);
    message.writeBytes(bytes.array());
  }

  void text(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    words(bytes.length);
    message.writeBytes(bytes);
  }

  void flush() {
    try {
      message.writeTo(out);
      out.flush();
    } catch (IOException brokenPipe) {
      // The program has gone, perhaps after saying why. Reading its reply finds that out.
    } finally {
      message.reset();
    }
  }
}
