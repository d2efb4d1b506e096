package org.dotmark.host.contest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dotmark.host.Installation;
import org.dotmark.host.discovery.SolverCatalog;
import org.dotmark.host.run.CompetitionRunner;
import org.dotmark.host.schedule.SolverSelection;
import org.dotmark.results.RunResults;

/** Runs the parts of a contest with one set of entries, each in its own folder with its journal. */
final class ContestParts {
  private final Installation home;
  private final ContestRequest request;
  private final ContestSecret secret;
  private final ContestEntries entries;
  private final OrganisersSolvers organisers;
  private final SolverCatalog catalog;
  private final ContestRunner.Listener listener;

  ContestParts(
      Installation home,
      ContestRequest request,
      ContestSecret secret,
      ContestEntries entries,
      OrganisersSolvers organisers,
      ContestRunner.Listener listener) {
    this.home = home;
    this.request = request;
    this.secret = secret;
    this.entries = entries;
    this.organisers = organisers;
    this.catalog = organisers.catalog().with(entries.solvers());
    this.listener = listener;
  }

  /** Returns the results, or nothing if a part was stopped or is left to Slurm. */
  Optional<List<RunResults>> measure(List<ContestPart> parts) {
    List<RunResults> complete = new ArrayList<>();
    List<ContestPart> attended = withSolvers(parts);
    for (ContestPart part : attended) {
      int before = complete.size();
      ContestRunner.Display display = listener.begin(part.name());
      runner(part, display)
          .measure(
              results -> {
                if (results.complete()) {
                  complete.add(results);
                } else {
                  listener.unfinished(part.name(), results.results().size());
                }
              });
      if (complete.size() == before && !request.isDetached()) {
        break;
      }
    }
    return Optional.of(complete).filter(runs -> runs.size() == attended.size());
  }

  /** A competition of entries alone has nothing to run while there is none that takes it. */
  List<ContestPart> withSolvers(List<ContestPart> parts) {
    return parts.stream()
        .filter(part -> !SolverSelection.idsIn(part.competition(), catalog).isEmpty())
        .toList();
  }

  CompetitionRunner runner(ContestPart part, ContestRunner.Display display) {
    return new CompetitionRunner(
        home,
        request.of(part, secret, entries).withOrganisers(organisers.brought()),
        display.progress(),
        display.notices());
  }
}
