package org.dotmark.data.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dotmark.data.error.BadDataException;

/** Reads texts as the file a.csv, and keeps the notices. */
final class TextFiles {
  static final Reading NAN_ZERO = new Reading(null, false, true, false, false, null);
  static final Reading INVERT = new Reading(null, true, false, false, false, null);
  static final Reading MATRIX = new Reading(null, false, false, false, true, null);

  final List<String> notices = new ArrayList<>();

  static Reading column(String name) {
    return new Reading(name, false, false, false, false, null);
  }

  static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  PlacedImage read(byte[] bytes, Reading reading) {
    Content content = TextImage.read("a.csv", bytes, reading, notices::add);
    Pixels pixels = new MassRules("a.csv", content.samples(), reading, notices::add).masses();
    return new PlacedImage(pixels, content.placement());
  }

  PlacedImage read(String text, Reading reading) {
    return read(text.getBytes(UTF_8), reading);
  }

  Pixels pixels(String text, Reading reading) {
    return read(text, reading).pixels();
  }

  Pixels pixels(String text) {
    return pixels(text, Reading.DEFAULT);
  }

  void assertRefused(String text, Reading reading, String... parts) {
    assertThatThrownBy(() -> read(text, reading))
        .isInstanceOf(BadDataException.class)
        .hasMessageContaining("a.csv")
        .hasMessageContainingAll(parts);
  }
}
