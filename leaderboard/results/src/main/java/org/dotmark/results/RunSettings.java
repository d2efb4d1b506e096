package org.dotmark.results;

import java.util.List;
import java.util.stream.Stream;
import org.dotmark.model.GroundCost;

/** The rules of a run, which are the same for all of its solvers. */
public record RunSettings(
    String groundCost,
    double timeoutSeconds,
    long memoryBytes,
    double warmUpSeconds,
    int forks,
    List<String> jvmFlags) {
  /** Returns the ground cost, which reading has found to be known. */
  public GroundCost cost() {
    return Stream.of(GroundCost.values())
        .filter(cost -> cost.id().equals(groundCost))
        .findAny()
        .orElseThrow();
  }
}
