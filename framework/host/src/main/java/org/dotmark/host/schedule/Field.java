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
import org.dotmark.host.discovery.Entrant;

/** Chooses the solvers of a competition. */
final class Field {
  /** The bundled solvers that enter unless others are named: those that are quick at 32. */
  private static final List<String> DEFAULT =
      List.of("multiscale", "network-simplex", "shielding", "shortlist", "simplex", "aha");

  private Field() {}

  /** Returns the seats by id, whatever order they were named in. */
  static List<Seat> of(Competition competition, Catalog catalog) {
    List<SolverChoice> choices =
        competition.solvers().isEmpty() ? defaults(competition, catalog) : competition.solvers();
    Map<String, Seat> seats = new TreeMap<>();
    Map<String, Seat> named = new TreeMap<>();
    for (SolverChoice choice : choices) {
      String id = choice.id();
      if (id == null) {
        throw new UsageException("an item of solvers has no id");
      } else if (id.equals(Catalog.ALL) || id.equals(Catalog.ADDED)) {
        for (Entrant entrant : id.equals(Catalog.ADDED) ? catalog.added() : catalog.all()) {
          seats.put(entrant.id(), seat(entrant, choice));
        }
      } else if (named.put(id, seat(catalog.get(id), choice)) != null) {
        throw new UsageException("solvers lists " + id + " twice, with different settings");
      }
    }
    seats.putAll(named);
    if (seats.isEmpty()) {
      throw new UsageException("no solver is left to run; add some with --plugins");
    }
    return List.copyOf(seats.values());
  }

  private static List<SolverChoice> defaults(Competition competition, Catalog catalog) {
    List<SolverChoice> choices = new ArrayList<>(List.of(SolverChoice.named(Catalog.ADDED)));
    for (Entrant entrant : catalog.all()) {
      if (DEFAULT.contains(entrant.id()) && entrant.supports(competition.cost())) {
        choices.add(SolverChoice.named(entrant.id()));
      }
    }
    return choices;
  }

  private static Seat seat(Entrant entrant, SolverChoice choice) {
    Entrant tuned = entrant.with(requireNonNullElse(choice.parameters(), Map.of()));
    return new Seat(
        tuned, tuned.toRecord(), requireNonNullElse(choice.maxResolution(), Integer.MAX_VALUE));
  }
}
