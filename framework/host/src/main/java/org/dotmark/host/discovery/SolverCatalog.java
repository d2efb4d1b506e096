package org.dotmark.host.discovery;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dotmark.host.HostException;
import org.dotmark.host.Installation;
import org.dotmark.host.PrintableText;
import org.dotmark.host.UsageException;
import org.dotmark.host.UserNames;
import org.dotmark.host.UserNotices;
import org.dotmark.host.kind.KindAdapter;
import org.dotmark.host.pack.PackReader;
import org.dotmark.host.pack.UnpackedPacks;
import org.dotmark.model.GroundCost;
import org.dotmark.model.ProblemKind;

/** The bundled solvers and those that the user added. */
public final class SolverCatalog {
  /** Stands for every solver in a list of ids. */
  public static final String ALL = "all";

  /** Stands for every solver that is not bundled. */
  public static final String ADDED = "added";

  private static final String EXTERNAL = "external";

  private final Map<String, InstalledSolver> bundled = new TreeMap<>();
  private final Map<String, InstalledSolver> added = new TreeMap<>();
  private final List<String> rejections = new ArrayList<>();

  private SolverCatalog() {}

  /** Looks in the installation and in each folder, jar or descriptor, and names the bad files. */
  public static SolverCatalog scan(Installation home, List<Path> places, UserNotices notices) {
    SolverCatalog catalog = new SolverCatalog();
    Set<Path> bundledFiles = PluginFiles.at(List.of(home.plugins()), UserNotices.IGNORED);
    catalog.admit(bundledFiles, List.of(), catalog.bundled, notices);
    List<NamedBuild> builds =
        places.stream().flatMap(place -> NamedBuild.in(place).stream()).distinct().toList();
    Set<Path> addedFiles =
        PluginFiles.at(
            places.stream().filter(place -> NamedBuild.in(place).isEmpty()).toList(), notices);
    addedFiles.removeAll(bundledFiles);
    catalog.admit(addedFiles, builds, catalog.added, notices);
    catalog.rejections.forEach(notices::warn);
    return catalog;
  }

  /** Returns this catalog with more added solvers, whose ids must be new. */
  public SolverCatalog with(List<InstalledSolver> more) {
    SolverCatalog catalog = new SolverCatalog();
    catalog.bundled.putAll(bundled);
    catalog.added.putAll(added);
    more.forEach(solver -> catalog.added.put(solver.id(), solver));
    return catalog;
  }

  /** Returns this catalog with solvers that count as bundled ones, so not among the added. */
  public SolverCatalog withOrganisers(List<InstalledSolver> solvers) {
    SolverCatalog catalog = with(List.of());
    solvers.forEach(solver -> catalog.bundled.putIfAbsent(solver.id(), solver));
    return catalog;
  }

  /** Returns the ids that another solver cannot have. */
  public Set<String> takenIds() {
    return Stream.concat(bundled.keySet().stream(), added.keySet().stream()).collect(toSet());
  }

  /** Reads a jar or a descriptor, at its real path, or throws a {@link UsageException}. */
  public List<InstalledSolver> solversIn(Path file) {
    return read(file, Map.of());
  }

  /** Returns every solver, by id, the bundled ones first. */
  public List<InstalledSolver> all() {
    return Stream.concat(bundled.values().stream(), added.values().stream())
        .filter(solver -> !solver.declared().id().equals(EXTERNAL))
        .toList();
  }

  /** Returns the solvers that are not bundled. */
  public List<InstalledSolver> added() {
    return List.copyOf(added.values());
  }

  public InstalledSolver get(String id) {
    return UserNames.among("solver", id, all(), InstalledSolver::id);
  }

  /** Returns the solver with an id, and the named builds that declare that id. */
  public List<InstalledSolver> builds(String id) {
    List<InstalledSolver> builds = all().stream().filter(solver -> solver.answersTo(id)).toList();
    return builds.isEmpty() ? List.of(get(id)) : builds;
  }

  /** Returns the quickest bundled solver that proves its answers for such problems. */
  public InstalledSolver reference(ProblemKind kind, GroundCost cost) {
    return firstBundled(KindAdapter.of(kind).referenceSolvers(), kind, cost)
        .orElseThrow(
            () ->
                new HostException(
                    "the bundled solver for %s and the %s cost is missing; reinstall"
                        .formatted(kind.id(), cost.id())));
  }

  /** Returns the bundled solver that stops at two certified bounds, if such problems have one. */
  public Optional<InstalledSolver> bounding(ProblemKind kind, GroundCost cost) {
    return firstBundled(KindAdapter.of(kind).boundingSolvers(), kind, cost);
  }

  private Optional<InstalledSolver> firstBundled(
      List<String> ids, ProblemKind kind, GroundCost cost) {
    return ids.stream()
        .filter(bundled::containsKey)
        .map(this::get)
        .filter(solver -> solver.supports(kind, cost))
        .findFirst();
  }

  private void admit(
      Set<Path> files,
      List<NamedBuild> builds,
      Map<String, InstalledSolver> group,
      UserNotices notices) {
    Map<String, List<InstalledSolver>> claims = claims(files, solver -> solver);
    for (NamedBuild build : builds) {
      claims(
              PluginFiles.at(List.of(build.place()), notices),
              solver -> solver.asBuild(build.name()))
          .forEach(
              (id, more) -> claims.computeIfAbsent(id, first -> new ArrayList<>()).addAll(more));
    }
    claims.forEach((id, claimants) -> settle(id, claimants, group));
  }

  private Map<String, List<InstalledSolver>> claims(
      Set<Path> files, UnaryOperator<InstalledSolver> naming) {
    Map<String, List<InstalledSolver>> claims = new TreeMap<>();
    Map<String, List<InstalledSolver>> declared = new TreeMap<>();
    for (Path file : files) {
      try {
        for (InstalledSolver solver :
            PackReader.isPack(file) ? unpack(file, declared) : read(file, declared)) {
          InstalledSolver named = naming.apply(solver);
          declared.computeIfAbsent(solver.id(), id -> new ArrayList<>()).add(solver);
          claims.computeIfAbsent(named.id(), id -> new ArrayList<>()).add(named);
        }
      } catch (UsageException e) {
        reject(file, String.valueOf(e.getMessage()));
      }
    }
    return claims;
  }

  /** A pack that lies beside the solver which it was made from is not a second solver. */
  private List<InstalledSolver> unpack(Path pack, Map<String, List<InstalledSolver>> claims) {
    List<Path> files = UnpackedPacks.solversOf(pack);
    if (files.isEmpty()) {
      throw new UsageException(
          "it holds no jar or descriptor at its top; make it with 'dotmark pack'");
    }
    return files.stream()
        .flatMap(file -> solversIn(file).stream())
        .filter(
            solver ->
                claims.getOrDefault(solver.id(), List.of()).stream()
                    .noneMatch(other -> Objects.equals(other.file().getParent(), pack.getParent())))
        .toList();
  }

  /** A bundled solver keeps its id. Between others the host does not choose. */
  private void settle(
      String id, List<InstalledSolver> claimants, Map<String, InstalledSolver> group) {
    InstalledSolver holder = bundled.get(id);
    if (holder == null && claimants.size() == 1) {
      group.put(id, claimants.get(0));
      return;
    }
    for (int i = 0; i < claimants.size(); i++) {
      InstalledSolver rival = holder != null ? holder : claimants.get((i + 1) % claimants.size());
      reject(
          claimants.get(i).file(),
          "the solver id '%s' is also that of %s; rename one, or to compare the two give this build a name of its own, as in --plugins new=FILE"
              .formatted(id, rival.file()));
    }
  }

  private void reject(Path file, String reason) {
    rejections.add(PrintableText.line(file + " is left out: " + reason));
  }

  private List<InstalledSolver> read(Path file, Map<String, List<InstalledSolver>> claims) {
    if (!Files.exists(file)) {
      throw new UsageException("it is a link to a file that does not exist");
    }
    if (file.toString().endsWith(PluginFiles.MISSPELT_SUFFIX)) {
      throw new UsageException("a descriptor's name must end in " + SolverDescriptor.SUFFIX);
    }
    if (PluginFiles.isJava(file)) {
      return SolverJar.read(file);
    }
    List<InstalledSolver> beside = claims.get(EXTERNAL);
    InstalledSolver external =
        bundled.getOrDefault(EXTERNAL, beside == null ? null : beside.get(0));
    if (external == null) {
      throw new UsageException("the bundled external plugin is missing; reinstall");
    }
    return List.of(SolverDescriptor.read(file, external.code()));
  }
}
