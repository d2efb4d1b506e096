package org.dotmark.host.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dotmark.results.SolverRecord;

/** What readers of a leaderboard expect to learn about a solver. */
public final class Metadata {
  private Metadata() {}

  /** Returns a reminder of what a solver leaves blank. Not every solver has a paper. */
  public static Optional<String> reminder(SolverRecord solver) {
    List<String> blank = new ArrayList<>();
    if (solver.authors().isBlank()) {
      blank.add("authors");
    }
    if (solver.licence().isBlank()) {
      blank.add("licence");
    }
    if (blank.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "%s names no %s; fill in its @SolverInfo or descriptor before the run that you submit"
            .formatted(solver.id(), String.join(" and no ", blank)));
  }
}
