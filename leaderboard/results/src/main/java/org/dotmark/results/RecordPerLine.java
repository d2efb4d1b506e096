package org.dotmark.results;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.util.Set;

/** Indents a file's outline and keeps each record on one line, for grep and for short diffs. */
final class RecordPerLine extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1;
  private static final Set<String> OUTLINE = Set.of("tracks", "runs", "run");
  private static final Set<String> TABLES =
      Set.of("standings", "optima", "machines", "yardsticks", "solvers", "instances", "results");

  private int depth;
  private int indentedDepth;

  @Override
  public void writeStartObject(JsonGenerator out) throws IOException {
    open(out, '{');
  }

  @Override
  public void writeStartArray(JsonGenerator out) throws IOException {
    open(out, '[');
  }

  @Override
  public void beforeObjectEntries(JsonGenerator out) throws IOException {
    breakLine(out, depth);
  }

  @Override
  public void beforeArrayValues(JsonGenerator out) throws IOException {
    breakLine(out, depth);
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
    out.writeRaw(depth == indentedDepth ? ": " : ":");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
    writeArrayValueSeparator(out);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
    out.writeRaw(',');
    breakLine(out, depth);
  }

  @Override
  public void writeEndObject(JsonGenerator out, int entries) throws IOException {
    close(out, entries, '}');
  }

  @Override
  public void writeEndArray(JsonGenerator out, int values) throws IOException {
    close(out, values, ']');
  }

  private void open(JsonGenerator out, char bracket) throws IOException {
    if (depth == indentedDepth && indents(out.getOutputContext())) {
      indentedDepth++;
    }
    depth++;
    out.writeRaw(bracket);
  }

  private static boolean indents(JsonStreamContext opened) {
    JsonStreamContext parent = opened.getParent();
    if (parent.inRoot()) {
      return true;
    }
    if (parent.inArray()) {
      return OUTLINE.contains(String.valueOf(parent.getParent().getCurrentName()));
    }
    return OUTLINE.contains(parent.getCurrentName()) || TABLES.contains(parent.getCurrentName());
  }

  private void close(JsonGenerator out, int members, char bracket) throws IOException {
    if (members > 0) {
      breakLine(out, depth - 1);
    }
    depth--;
    indentedDepth = Math.min(indentedDepth, depth);
    out.writeRaw(bracket);
    if (depth == 0) {
      out.writeRaw('\n');
    }
  }

  private void breakLine(JsonGenerator out, int indent) throws IOException {
    if (depth == indentedDepth) {
      out.writeRaw("\n" + "  ".repeat(indent));
    }
  }
}
