package org.dotmark.api;

import java.util.Map;
import java.util.function.Function;

/** A solver's parameters and its memory limit. Immutable. */
public final class Settings {
  private final Map<String, String> parameters;
  private final long memoryBytes;

  /** Makes settings. The worker does this for a solver; a solver's own tests may too. */
  public Settings(Map<String, String> parameters, long memoryBytes) {
    this.parameters = Map.copyOf(parameters);
    this.memoryBytes = memoryBytes;
  }

  /** Returns every declared parameter with its value. */
  public Map<String, String> parameters() {
    return parameters;
  }

  /** Returns the value of a declared parameter. */
  public String text(String name) {
    String value = parameters.get(name);
    if (value == null) {
      throw new IllegalArgumentException("parameter " + name + " is not declared in @SolverInfo");
    }
    return value;
  }

  /** Returns the value of a declared parameter as a whole number. */
  public int integer(String name) {
    return parse(name, "a whole number", Integer::valueOf);
  }

  /** Returns the value of a declared parameter as a real number. */
  public double real(String name) {
    return parse(name, "a number", Double::valueOf);
  }

  /** Returns the limit on heap, native memory and child processes together. */
  public long memoryBytes() {
    return memoryBytes;
  }

  private <T> T parse(String name, String kind, Function<String, T> parser) {
    try {
      return parser.apply(text(name));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "parameter " + name + " must be " + kind + ", not '" + text(name) + "'", e);
    }
  }
}
