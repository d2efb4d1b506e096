package org.dotmark.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import org.dotmark.host.solve.Solution;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.results.Result;
import org.dotmark.results.Status;
import org.jspecify.annotations.Nullable;

/** Prints what {@code solve} found. */
final class SolutionReport {
  private SolutionReport() {}

  static void print(Solution solution, boolean json) {
    Result result = solution.result();
    if (json) {
      printJson(solution);
    } else if (result.status().solved()) {
      System.out.print(text(solution));
    }
    if (!result.status().solved()) {
      Terminal.error(
          solution.result().solver() + ": " + result.status().id() + ": " + result.reason());
      if (result.output() != null) {
        result.output().forEach(line -> Terminal.note("  | " + line));
      }
    }
  }

  private static Columns text(Solution solution) {
    Result result = solution.result();
    GroundCost cost = solution.problem().groundCost();
    Columns lines = new Columns(column -> false);
    String distance = digits(solution.distance().orElseThrow(), 12);
    lines.add("distance", distance + " pixels (W" + cost.power() + ", " + cost.id() + " cost)");
    lines.add(
        "status",
        result.status() == Status.OPTIMAL ? "optimal, certified by the referee" : "approximate");
    if (result.cost() != null) {
      String total = " for a total mass of " + solution.problem().source().total();
      lines.add("cost", result.cost().toPlainString() + total);
    }
    if (result.precisionError() != null) {
      lines.add("PE", digits(result.precisionError(), 3));
    }
    if (result.relativeWassersteinError() != null) {
      lines.add("RWE", digits(result.relativeWassersteinError(), 3));
    }
    if (result.note() != null) {
      lines.add("note", result.note());
    }
    String seconds = digits(result.seconds(), 2);
    lines.add("solver", solution.result().solver() + ", " + seconds + " s without warm-up");
    return lines;
  }

  static String digits(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits)).toPlainString();
  }

  /** Streams the object, because a data-binding mapper takes longer to start than a small solve. */
  private static void printJson(Solution solution) {
    Result result = solution.result();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
      json.enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);
      json.writeStartObject();
      json.writeStringField("status", result.status().id());
      json.writeObjectField(
          "distance", solution.distance().isPresent() ? solution.distance().getAsDouble() : null);
      json.writeStringField("solver", solution.result().solver());
      json.writeStringField("groundCost", solution.problem().groundCost().id());
      json.writeNumberField("totalMass", solution.problem().source().total());
      json.writeNumberField("seconds", result.seconds());
      writeIfPresent(json, "cost", result.cost());
      writeIfPresent(json, "precisionError", result.precisionError());
      writeIfPresent(json, "relativeWassersteinError", result.relativeWassersteinError());
      writeIfPresent(json, "reason", result.reason());
      writeIfPresent(json, "note", result.note());
      json.writeObjectFieldStart("counters");
      for (Map.Entry<String, Long> counter :
          solution.answer().map(Answer::counters).orElse(Map.of()).entrySet()) {
        json.writeNumberField(counter.getKey(), counter.getValue());
      }
      json.writeEndObject();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    System.out.writeBytes(bytes.toByteArray());
    System.out.println();
  }

  private static void writeIfPresent(JsonGenerator json, String name, @Nullable Object value)
      throws IOException {
    if (value != null) {
      json.writeObjectField(name, value);
    }
  }
}
