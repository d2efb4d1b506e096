package org.dotmark.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads and writes the stored JSON formats. Thread-safe. */
public final class JsonFiles {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .annotationIntrospector(new RequiredFields())
          .defaultPropertyInclusion(JsonInclude.Value.ALL_NON_NULL)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          // This also makes a number's digits the same on every JDK.
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .withCoercionConfig(
              LogicalType.Textual,
              text ->
                  text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
          .build();

  private record Header(String format, int version) {}

  private JsonFiles() {}

  /**
   * Returns the shared mapper, which must not be reconfigured. It refuses unknown, repeated and
   * mistyped fields, leaves out nulls, sorts maps, and does not close a stream that it writes to.
   */
  public static ObjectMapper mapper() {
    return MAPPER;
  }

  /**
   * Writes a value, one record to a line, as an {@link AtomicFile}.
   *
   * @throws UncheckedIOException with a message for the user; an earlier file is left whole
   */
  public static void write(Object value, Path file) {
    try {
      AtomicFile.write(file, out -> MAPPER.writer(new RecordPerLine()).writeValue(out, value));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + reason(e), e);
    }
  }

  /** Reads results.json, or throws {@link BadFileException}. */
  public static RunResults readResults(Path file) {
    return read(file, RunResults.class, RunResults.FORMAT, RunResults.FORMAT_VERSION);
  }

  /** Reads a file of one format, up to a version, or throws {@link BadFileException}. */
  public static <T> T read(Path file, Class<T> type, String format, int newestVersion) {
    Header header = header(file);
    if (!header.format().equals(format)) {
      throw new BadFileException(
          file + " has the format " + header.format() + ", but " + format + " is needed here");
    }
    if (header.version() > newestVersion) {
      throw new BadFileException(
          "%s has format version %s, but this release reads up to %s; use a newer DOTmark Arena"
              .formatted(file, header.version(), newestVersion));
    }
    try (JsonParser parser = MAPPER.createParser(Files.newInputStream(file))) {
      return MAPPER.readValue(parser, type);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Returns a file's {@code format} field, or throws {@link BadFileException}. */
  public static String formatOf(Path file) {
    return header(file).format();
  }

  /** Looks at nothing else, since a newer version may have changed all the rest. */
  private static Header header(Path file) {
    String format = "";
    int version = 0;
    try (JsonParser parser = MAPPER.createParser(Files.newInputStream(file))) {
      boolean object = parser.nextToken() == JsonToken.START_OBJECT;
      while (object && parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        JsonToken value = parser.nextToken();
        if (name.equals("format") && value == JsonToken.VALUE_STRING) {
          format = parser.getText();
        } else if (name.equals("formatVersion") && value == JsonToken.VALUE_NUMBER_INT) {
          version = parser.getIntValue();
        }
        if (!format.isEmpty() && version > 0) {
          return new Header(format, version);
        }
        parser.skipChildren();
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    throw new BadFileException(
        file
            + " is not a file of DOTmark Arena: it lacks a valid format, or a formatVersion such as 1");
  }

  private static BadFileException unreadable(Path file, IOException e) {
    return new BadFileException(
        e instanceof JsonProcessingException json
            ? file + JsonFaults.describe(json)
            : "cannot read " + file + ": " + reason(e),
        e);
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    }
    return e instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(e.getMessage());
  }
}
