package org.dotmark.host.contest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dotmark.host.HostException;
import org.dotmark.host.Installation;
import org.dotmark.host.UserNotices;
import org.dotmark.host.discovery.InstalledSolver;
import org.dotmark.host.discovery.SolverCatalog;

/**
 * The solvers that no team entered. Unlike entries, they run only where the terms name them.
 *
 * @param brought those in the contest's folder, such as a library to measure the entries against
 * @param catalog those and the bundled ones
 */
record OrganisersSolvers(List<InstalledSolver> brought, SolverCatalog catalog) {
  static OrganisersSolvers of(Installation home, ContestFolder folder, UserNotices notices) {
    SolverCatalog bundled = SolverCatalog.scan(home, List.of(), notices);
    List<Path> places = places(folder.solvers());
    List<InstalledSolver> brought =
        places.isEmpty() ? List.of() : SolverCatalog.scan(home, places, notices).added();
    return new OrganisersSolvers(brought, bundled.withOrganisers(brought));
  }

  /** Each item is what --plugins takes, or else a file that a descriptor beside it lists. */
  private static List<Path> places(Path folder) {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> items = Files.list(folder)) {
      return items
          .filter(item -> !String.valueOf(item.getFileName()).startsWith("."))
          .filter(
              item ->
                  Files.isDirectory(item)
                      || item.toString().matches(".*\\.(jar|zip|solver\\.ya?ml)"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new HostException("cannot read " + folder, e);
    }
  }
}
