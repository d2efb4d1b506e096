package org.dotmark.host.competition;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dotmark.host.discovery.InstalledSolver;
import org.jspecify.annotations.Nullable;

/**
 * A competition, and where and how to run it.
 *
 * @param plugins folders, jars and descriptors that add to the bundled solvers
 * @param cpus a list such as 0,2-3; null for one CPU of the host's choice
 * @param slurm null for the local back end
 * @param secrets further files that workers must not see
 * @param entrants the solvers of a contest's teams, which are added too
 * @param organisers the solvers that a contest's organiser brings, which count as bundled ones
 */
public record RunRequest(
    Competition competition,
    List<Path> plugins,
    Path out,
    @Nullable String cpus,
    IsolationRequest isolation,
    @Nullable SlurmRequest slurm,
    List<Path> secrets,
    List<InstalledSolver> entrants,
    List<InstalledSolver> organisers) {

  public RunRequest(
      Competition competition,
      List<Path> plugins,
      Path out,
      @Nullable String cpus,
      IsolationRequest isolation,
      @Nullable SlurmRequest slurm,
      List<Path> secrets) {
    this(competition, plugins, out, cpus, isolation, slurm, secrets, List.of(), List.of());
  }

  public RunRequest withEntrants(List<InstalledSolver> solvers) {
    return new RunRequest(
        competition, plugins, out, cpus, isolation, slurm, secrets, solvers, organisers);
  }

  public RunRequest withOrganisers(List<InstalledSolver> solvers) {
    return new RunRequest(
        competition, plugins, out, cpus, isolation, slurm, secrets, entrants, solvers);
  }

  /** Returns all of this request's files that no worker may see. */
  public List<Path> allSecrets() {
    return Stream.of(List.of(out), competition.data().secrets(), secrets)
        .flatMap(List::stream)
        .toList();
  }
}
