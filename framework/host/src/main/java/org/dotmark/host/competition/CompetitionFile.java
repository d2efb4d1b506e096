package org.dotmark.host.competition;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dotmark.host.HostException;
import org.dotmark.host.StrictYaml;
import org.dotmark.host.UsageException;
import org.jspecify.annotations.Nullable;

/** A competition as it is written, in a file or as flags. Null stands for "not said". */
public record CompetitionFile(
    int formatVersion,
    @Nullable String name,
    @Nullable String data,
    @Nullable String seed,
    @Nullable String seedFile,
    @Nullable List<String> classes,
    @Nullable List<Integer> resolutions,
    @Nullable List<String> pairs,
    @Nullable Map<Integer, List<String>> pairsAt,
    @Nullable String cost,
    @Nullable String timeout,
    @Nullable String memory,
    @Nullable String warmUp,
    @Nullable String startupTimeout,
    @Nullable Integer forks,
    @Nullable List<SolverChoice> solvers,
    @Nullable SlurmOptions slurm) {

  public static final int FORMAT_VERSION = 1;

  /** The competitions that come with the product. */
  public static final List<String> BUNDLED = List.of("quick", "standard", "paper");

  /** Reads a bundled competition by its name, or a file. */
  public static CompetitionFile load(String nameOrPath) {
    if (BUNDLED.contains(nameOrPath)) {
      try (InputStream in = CompetitionFile.class.getResourceAsStream(nameOrPath + ".yaml")) {
        return StrictYaml.read(Objects.requireNonNull(in), CompetitionFile.class, FORMAT_VERSION);
      } catch (IOException e) {
        throw new HostException("cannot read the competition " + nameOrPath, e);
      }
    }
    Path file = Path.of(nameOrPath);
    if (!Files.isRegularFile(file)) {
      throw new UsageException(
          "unknown competition '%s'; give a YAML or JSON file, or choose from %s"
              .formatted(nameOrPath, String.join(", ", BUNDLED)));
    }
    try {
      return StrictYaml.read(file, CompetitionFile.class, FORMAT_VERSION).locatedAt(file);
    } catch (UsageException e) {
      throw new UsageException(file + ": " + e.getMessage(), e);
    }
  }

  /** Paths in a file are relative to that file. */
  private CompetitionFile locatedAt(Path file) {
    return new CompetitionFile(
        formatVersion,
        requireNonNullElse(name, String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "")),
        data == null || data.equals(DataSource.OFFICIAL)
            ? data
            : file.resolveSibling(data).toString(),
        seed,
        seedFile == null ? null : file.resolveSibling(seedFile).toString(),
        classes,
        resolutions,
        pairs,
        pairsAt,
        cost,
        timeout,
        memory,
        warmUp,
        startupTimeout,
        forks,
        solvers,
        slurm);
  }

  /** Returns what these flags say, and for the rest what a file says. */
  public CompetitionFile over(CompetitionFile file) {
    CompetitionFile source = data == null && seed == null && seedFile == null ? file : this;
    return new CompetitionFile(
        formatVersion,
        either(name, file.name),
        source.data,
        source.seed,
        source.seedFile,
        either(classes, file.classes),
        either(resolutions, file.resolutions),
        either(pairs, file.pairs),
        pairs == null ? file.pairsAt : null,
        either(cost, file.cost),
        either(timeout, file.timeout),
        either(memory, file.memory),
        either(warmUp, file.warmUp),
        either(startupTimeout, file.startupTimeout),
        either(forks, file.forks),
        solvers == null ? file.solvers : solvers.stream().map(file::withParameters).toList(),
        requireNonNullElse(slurm, SlurmOptions.NONE)
            .over(requireNonNullElse(file.slurm, SlurmOptions.NONE)));
  }

  /** A solver that is picked by a flag keeps the parameters that the file gives it. */
  private SolverChoice withParameters(SolverChoice picked) {
    return requireNonNullElse(solvers, List.<SolverChoice>of()).stream()
        .filter(listed -> Objects.equals(listed.id(), picked.id()))
        .map(listed -> new SolverChoice(listed.id(), listed.parameters(), null))
        .findFirst()
        .orElse(picked);
  }

  static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
    return first != null ? first : second;
  }
}
