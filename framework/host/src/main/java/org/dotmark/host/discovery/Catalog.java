package org.dotmark.host.discovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dotmark.host.Home;
import org.dotmark.host.HostException;
import org.dotmark.host.Printable;
import org.dotmark.host.UsageException;
import org.dotmark.model.GroundCost;

/** The bundled solvers and those that the user added, and the files that had to be left out. */
public final class Catalog {
  /** Stands for every solver in a list of ids. */
  public static final String ALL = "all";

  /** Stands for every solver that is not bundled. */
  public static final String ADDED = "added";

  private static final String EXTERNAL = "external";

  /** The bundled solvers that give certified optima, quickest first. */
  private static final List<String> REFERENCES = List.of("multiscale", "network-simplex");

  private final Map<String, Entrant> bundled = new TreeMap<>();
  private final Map<String, Entrant> added = new TreeMap<>();
  private final List<Rejection> rejections = new ArrayList<>();

  /** A file that was left out, and why. */
  public record Rejection(Path file, String reason) {
    @Override
    public String toString() {
      return Printable.line(file + " is left out: " + reason);
    }
  }

  private Catalog() {}

  /** Looks in the installation, and in each given folder, jar or descriptor. */
  public static Catalog scan(Home home, List<Path> places) {
    Catalog catalog = new Catalog();
    Set<Path> bundledFiles = pluginFiles(List.of(home.plugins()));
    catalog.admit(bundledFiles, catalog.bundled);
    Set<Path> addedFiles = pluginFiles(places);
    addedFiles.removeAll(bundledFiles);
    catalog.admit(addedFiles, catalog.added);
    return catalog;
  }

  /** Returns every solver, by id, the bundled ones first. */
  public List<Entrant> all() {
    return Stream.concat(bundled.values().stream(), added.values().stream())
        .filter(entrant -> !entrant.id().equals(EXTERNAL))
        .toList();
  }

  /** Returns the solvers that are not bundled. */
  public List<Entrant> added() {
    return List.copyOf(added.values());
  }

  public List<Rejection> rejections() {
    return List.copyOf(rejections);
  }

  public Entrant get(String id) {
    List<Entrant> all = all();
    return all.stream()
        .filter(entrant -> entrant.id().equals(id))
        .findFirst()
        .orElseThrow(
            () -> UsageException.unknown("solver", id, all.stream().map(Entrant::id).toList()));
  }

  /** Returns the quickest bundled solver that proves its answers for a ground cost. */
  public Entrant reference(GroundCost cost) {
    for (String id : REFERENCES) {
      Entrant entrant = bundled.get(id);
      if (entrant != null && entrant.supports(cost)) {
        return entrant;
      }
    }
    throw new HostException(
        "the bundled solver for the " + cost.id() + " cost is missing; reinstall");
  }

  private void admit(Set<Path> files, Map<String, Entrant> group) {
    Map<String, List<Entrant>> claims = new TreeMap<>();
    for (Path file : files) {
      try {
        for (Entrant entrant : read(file, claims)) {
          claims.computeIfAbsent(entrant.id(), id -> new ArrayList<>()).add(entrant);
        }
      } catch (UsageException e) {
        rejections.add(new Rejection(file, String.valueOf(e.getMessage())));
      }
    }
    claims.forEach((id, claimants) -> settle(id, claimants, group));
  }

  /** A bundled solver keeps its id. Between others the host does not choose. */
  private void settle(String id, List<Entrant> claimants, Map<String, Entrant> group) {
    Entrant holder = bundled.get(id);
    if (holder == null && claimants.size() == 1) {
      group.put(id, claimants.get(0));
      return;
    }
    for (int i = 0; i < claimants.size(); i++) {
      Entrant rival = holder != null ? holder : claimants.get((i + 1) % claimants.size());
      rejections.add(
          new Rejection(
              claimants.get(i).file(),
              "the solver id '" + id + "' is also that of " + rival.file() + "; rename one"));
    }
  }

  private List<Entrant> read(Path file, Map<String, List<Entrant>> claims) {
    if (isJar(file)) {
      return SolverJar.read(file);
    }
    List<Entrant> beside = claims.get(EXTERNAL);
    Entrant external = bundled.getOrDefault(EXTERNAL, beside == null ? null : beside.get(0));
    if (external == null) {
      throw new UsageException("the bundled external plugin is missing; reinstall");
    }
    return List.of(SolverDescriptor.read(file, external.code()));
  }

  /** Returns real paths, jars first, since descriptors need the external plugin. */
  private static Set<Path> pluginFiles(List<Path> places) {
    List<Path> files = new ArrayList<>();
    for (Path place : places) {
      if (!Files.isDirectory(place) && !isPluginFile(place)) {
        throw new UsageException(
            "%s %s; give a folder of plugins, a .jar or a %s file"
                .formatted(
                    place,
                    Files.exists(place) ? "is not a plugin" : "does not exist",
                    SolverDescriptor.SUFFIX));
      }
      try (Stream<Path> found = Files.isDirectory(place) ? Files.list(place) : Stream.of(place)) {
        for (Path file : found.filter(Catalog::isPluginFile).sorted().toList()) {
          files.add(file.toRealPath());
        }
      } catch (IOException e) {
        throw new UsageException("cannot read " + place + ": " + HostException.reason(e), e);
      }
    }
    files.sort((a, b) -> Boolean.compare(isJar(b), isJar(a)));
    return new LinkedHashSet<>(files);
  }

  private static boolean isPluginFile(Path file) {
    return Files.isRegularFile(file)
        && (isJar(file) || file.toString().endsWith(SolverDescriptor.SUFFIX));
  }

  private static boolean isJar(Path file) {
    return file.toString().endsWith(".jar");
  }
}
