package org.dotmark.host.contest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dotmark.host.HostException;
import org.dotmark.host.Installation;
import org.dotmark.host.UserNotices;
import org.dotmark.host.discovery.InstalledSolver;
import org.dotmark.host.discovery.SolverCatalog;
import org.dotmark.host.schedule.SolverSelection;
import org.dotmark.results.ContestRecord;
import org.dotmark.worker.PluginLayout;

/**
 * The teams' solvers, under the ids that they have in the contest, and what became of each file.
 *
 * @param files as the board lists them
 */
public record ContestEntries(List<InstalledSolver> solvers, List<ContestRecord.TeamEntry> files) {
  static ContestEntries of(
      List<HandedInFile> handedIn, SolverCatalog bundled, ContestTerms terms, Path copies)
      throws IOException {
    EntryAdmission admission = new EntryAdmission(bundled, terms, copies);
    List<EntryAdmission.Decision> decisions = new ArrayList<>();
    for (HandedInFile file : handedIn) {
      decisions.add(admission.decide(file));
    }
    EntryIds ids =
        new EntryIds(
            organisersIds(bundled, terms),
            decisions.stream()
                .flatMap(one -> one.solvers().stream())
                .map(InstalledSolver::id)
                .toList());
    List<InstalledSolver> solvers = new ArrayList<>();
    List<ContestRecord.TeamEntry> files = new ArrayList<>();
    for (EntryAdmission.Decision decision : decisions) {
      HandedInFile file = decision.file();
      List<InstalledSolver> own =
          decision.solvers().stream()
              .map(solver -> solver.enteredBy(file.team(), ids.of(file.team(), solver.id())))
              .toList();
      solvers.addAll(own);
      files.add(
          new ContestRecord.TeamEntry(
              file.team(),
              file.file(),
              file.sha256(),
              own.stream().map(InstalledSolver::id).toList(),
              decision.fault()));
    }
    return new ContestEntries(solvers, files);
  }

  private static Set<String> organisersIds(SolverCatalog bundled, ContestTerms terms) {
    Set<String> ids = new HashSet<>(bundled.takenIds());
    terms.parts().forEach(part -> ids.addAll(SolverSelection.idsIn(part.competition(), bundled)));
    return ids;
  }

  /** Tells a contest's folder of entries, or the contest's own, from a folder of plugins. */
  public static boolean holdsTeams(Path folder) {
    File[] children = folder.toFile().listFiles(child -> !child.getName().startsWith("."));
    return children != null
        && Stream.of(children)
            .anyMatch(child -> child.isDirectory() && !PluginLayout.isUnpacked(child.toPath()))
        && Stream.of(children)
            .noneMatch(child -> child.getName().matches("pom\\.xml|build\\.gradle.*"));
  }

  /**
   * Returns the solvers in a folder of teams, as the contest of a board would enter them. For the
   * contest's own folder, the solvers that its organiser brought follow.
   *
   * @param scratch an empty folder, in which they lie until the caller removes it
   */
  public static List<InstalledSolver> read(
      Installation home, Path folder, Path scratch, ContestRecord contest) {
    ContestFolder whole = new ContestFolder(folder);
    boolean isWhole = Files.exists(whole.file());
    OrganisersSolvers organisers =
        OrganisersSolvers.of(
            home, isWhole ? whole : new ContestFolder(scratch), UserNotices.IGNORED);
    SolverCatalog bundled = organisers.catalog();
    try {
      List<HandedInFile> files =
          new EntryIntake(bundled, scratch).takeIn(isWhole ? whole.entries() : folder);
      ContestEntries entries = of(files, bundled, ContestTerms.parse(contest.terms()), scratch);
      return Stream.concat(entries.solvers().stream(), organisers.brought().stream()).toList();
    } catch (IOException e) {
      throw new HostException("cannot read the entries in " + folder, e);
    }
  }
}
