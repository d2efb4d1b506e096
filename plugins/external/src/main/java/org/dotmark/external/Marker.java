package org.dotmark.external;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The word around every message. It names the protocol's version and shows up a miscount. */
final class Marker {
  private static final String TEXT = "DOTMARK1";
  static final long WORD =
      ByteBuffer.wrap(TEXT.getBytes(US_ASCII)).order(ByteOrder.LITTLE_ENDIAN).getLong();

  private Marker() {}

  static void expectOpening(WordReader in) throws IOException {
    long word = in.word();
    if (word != WORD) {
      throw new ProgramException(
          "the program's reply starts with \"%s\", not \"%s\"; write only version 1 of the protocol to descriptor 4"
              .formatted(printable(word), TEXT));
    }
  }

  static void expectClosing(WordReader in) throws IOException {
    long word = in.word();
    if (word != WORD) {
      throw new ProgramException(
          "the program's reply ends with \"%s\", not \"%s\"; check its counts, and that every number has 8 bytes"
              .formatted(printable(word), TEXT));
    }
  }

  private static String printable(long word) {
    StringBuilder text = new StringBuilder();
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      int octet = (int) (word >>> shift) & 0xff;
      text.append(
          octet >= ' ' && octet <= '~' ? Character.toString(octet) : "\\x%02x".formatted(octet));
    }
    return text.toString();
  }
}
