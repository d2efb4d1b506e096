package org.dotmark.host.schedule;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dotmark.host.UsageException;
import org.dotmark.host.competition.Competition;
import org.dotmark.host.competition.SolverChoice;
import org.dotmark.host.discovery.Catalog;
import org.dotmark.host.discovery.InstalledSolver;

/** Chooses the solvers of a competition. */
final class SolverSelection {
  /** The bundled solvers that enter unless others are named: those that are quick at 32. */
  private static final List<String> DEFAULT =
      List.of(
          "multiscale",
          "grid-flow",
          "ray-flow",
          "network-simplex",
          "shielding",
          "shortlist",
          "simplex",
          "aha");

  private SolverSelection() {}

  /** Returns the solvers by id, whatever order they were named in. */
  static List<EnteredSolver> of(Competition competition, Catalog catalog) {
    List<SolverChoice> choices =
        competition.solvers().isEmpty() ? defaults(competition, catalog) : competition.solvers();
    Map<String, EnteredSolver> solvers = new TreeMap<>();
    Map<String, EnteredSolver> named = new TreeMap<>();
    for (SolverChoice choice : choices) {
      String id = choice.id();
      if (id == null) {
        throw new UsageException("an item of solvers has no id");
      } else if (id.equals(Catalog.ALL) || id.equals(Catalog.ADDED)) {
        for (InstalledSolver solver : id.equals(Catalog.ADDED) ? catalog.added() : catalog.all()) {
          solvers.put(solver.id(), solver(solver, choice));
        }
      } else if (named.put(id, solver(catalog.get(id), choice)) != null) {
        throw new UsageException("solvers lists " + id + " twice, with different settings");
      }
    }
    solvers.putAll(named);
    if (solvers.isEmpty()) {
      throw new UsageException("no solver is left to run; add some with --plugins");
    }
    return List.copyOf(solvers.values());
  }

  private static List<SolverChoice> defaults(Competition competition, Catalog catalog) {
    List<SolverChoice> choices = new ArrayList<>(List.of(SolverChoice.named(Catalog.ADDED)));
    for (InstalledSolver solver : catalog.all()) {
      if (DEFAULT.contains(solver.id()) && solver.supports(competition.cost())) {
        choices.add(SolverChoice.named(solver.id()));
      }
    }
    return choices;
  }

  private static EnteredSolver solver(InstalledSolver solver, SolverChoice choice) {
    InstalledSolver tuned = solver.with(requireNonNullElse(choice.parameters(), Map.of()));
    return new EnteredSolver(
        tuned, tuned.toRecord(), requireNonNullElse(choice.maxResolution(), Integer.MAX_VALUE));
  }
}
