package org.dotmark.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import org.dotmark.host.judge.Ruling;
import org.dotmark.host.session.Attempt;
import org.dotmark.host.solve.Solution;
import org.dotmark.model.Answer;
import org.dotmark.model.GroundCost;
import org.dotmark.results.Status;
import org.jspecify.annotations.Nullable;

/** Prints what {@code solve} found. */
final class SolutionReport {
  private SolutionReport() {}

  static void print(Solution solution, boolean json) {
    Ruling ruling = solution.ruling();
    if (json) {
      printJson(solution);
    } else if (ruling.status().solved()) {
      System.out.print(text(solution));
    }
    if (!ruling.status().solved()) {
      Terminal.error(solution.solver().id() + ": " + ruling.status().id() + ": " + ruling.reason());
      if (solution.attempt() instanceof Attempt.Failed failed) {
        failed.output().forEach(line -> Terminal.note("  | " + line));
      }
    }
  }

  private static Columns text(Solution solution) {
    Ruling ruling = solution.ruling();
    GroundCost cost = solution.problem().groundCost();
    Columns lines = new Columns(column -> false);
    String distance = digits(solution.distance().orElseThrow(), 12);
    lines.add("distance", distance + " pixels (W" + cost.power() + ", " + cost.id() + " cost)");
    lines.add(
        "status",
        ruling.status() == Status.OPTIMAL ? "optimal, certified by the referee" : "approximate");
    if (ruling.cost() != null) {
      String total = " for a total mass of " + solution.problem().source().total();
      lines.add("cost", ruling.cost().toPlainString() + total);
    }
    if (ruling.precisionError() != null) {
      lines.add("PE", digits(ruling.precisionError(), 3));
    }
    if (ruling.relativeWassersteinError() != null) {
      lines.add("RWE", digits(ruling.relativeWassersteinError(), 3));
    }
    if (ruling.note() != null) {
      lines.add("note", ruling.note());
    }
    String seconds = digits(solution.attempt().seconds(), 2);
    lines.add("solver", solution.solver().id() + ", " + seconds + " s without warm-up");
    return lines;
  }

  static String digits(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits)).toPlainString();
  }

  /** Streams the object, because a data-binding mapper takes longer to start than a small solve. */
  private static void printJson(Solution solution) {
    Ruling ruling = solution.ruling();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
      json.enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);
      json.writeStartObject();
      json.writeStringField("status", ruling.status().id());
      json.writeObjectField(
          "distance", solution.distance().isPresent() ? solution.distance().getAsDouble() : null);
      json.writeStringField("solver", solution.solver().id());
      json.writeStringField("groundCost", solution.problem().groundCost().id());
      json.writeNumberField("totalMass", solution.problem().source().total());
      json.writeNumberField("seconds", solution.attempt().seconds());
      writeIfPresent(json, "cost", ruling.cost());
      writeIfPresent(json, "precisionError", ruling.precisionError());
      writeIfPresent(json, "relativeWassersteinError", ruling.relativeWassersteinError());
      writeIfPresent(json, "reason", ruling.reason());
      writeIfPresent(json, "note", ruling.note());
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
