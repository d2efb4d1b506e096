package org.dotmark.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads little-endian 64-bit words and texts. The end of the stream is an EOFException. */
final class WordReader {
  private static final int CHUNK_WORDS = 8192;

  private final DataInputStream in;
  private final ByteBuffer chunk =
      ByteBuffer.allocate(CHUNK_WORDS * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);

  WordReader(InputStream in) {
    this.in = new DataInputStream(in);
  }

  long word() throws IOException {
    return Long.reverseBytes(in.readLong());
  }

  long[] words(int count) throws IOException {
    long[] words = new long[count];
    for (int done = 0; done < count; done += CHUNK_WORDS) {
      int length = Math.min(CHUNK_WORDS, count - done);
      in.readFully(chunk.array(), 0, length * Long.BYTES);
      chunk.asLongBuffer().get(words, done, length);
    }
    return words;
  }

  double[] reals(int count) throws IOException {
    return Arrays.stream(words(count)).mapToDouble(Double::longBitsToDouble).toArray();
  }

  int count(String what, int limit) throws IOException {
    long count = word();
    if (count < 0 || count > limit) {
      throw new ProgramException(
          "the program announces %s %s, but that must be from 0 to %s"
              .formatted(count, what, limit));
    }
    return (int) count;
  }

  String text(String what, int maxBytes) throws IOException {
    byte[] bytes = new byte[count("bytes in " + what, maxBytes)];
    in.readFully(bytes);
    return new String(bytes, UTF_8);
  }
}
