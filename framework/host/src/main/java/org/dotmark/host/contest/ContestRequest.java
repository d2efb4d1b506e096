package org.dotmark.host.contest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dotmark.data.CacheFolder;
import org.dotmark.host.HostException;
import org.dotmark.host.UsageException;
import org.dotmark.host.competition.IsolationRequest;
import org.dotmark.host.competition.RunRequest;
import org.dotmark.host.competition.SlurmOptions;
import org.dotmark.host.competition.SlurmRequest;
import org.dotmark.host.isolation.Isolation;
import org.dotmark.results.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * Where and how to run a contest's solvers.
 *
 * @param cpus a list such as 0,2-3; null for one CPU of the host's choice
 * @param slurm null for the local back end
 * @param slurmFlags these go over the contest's own section
 */
public record ContestRequest(
    ContestFolder folder,
    @Nullable String cpus,
    IsolationRequest isolation,
    @Nullable SlurmRequest slurm,
    SlurmOptions slurmFlags) {
  /** The flag that tells a Slurm shard which of the contest's runs it belongs to. */
  public static final String PART_FLAG = "--part";

  boolean isUnconfined() {
    return isolation.mode() == IsolationRequest.Mode.OFF;
  }

  boolean isDetached() {
    return slurm != null && slurm.detach();
  }

  /** Returns a hash of the flags that are part of a result's key. */
  String workers() {
    List<Path> allowed = isolation.allowed().roots().stream().sorted().toList();
    return Sha256.of(
        isUnconfined()
            + " "
            + isolation.jvmOptions()
            + isolation.environmentHash()
            + (allowed.isEmpty() ? "" : allowed));
  }

  /**
   * Refuses what would let a solver read the secret or a rival's entry, unless the user asks for
   * it.
   */
  void requireConfinement() throws IOException {
    Path root = folder.root().toRealPath();
    for (Path exposed : isolation.exposed()) {
      if (Files.exists(exposed) && exposed.toRealPath().startsWith(root)) {
        throw new UsageException(
            "--expose %s would show every solver a part of the contest's folder; keep what they need elsewhere"
                .formatted(exposed));
      }
    }
    isolation
        .allowed()
        .requireApartFrom(
            Stream.concat(secrets().stream(), Stream.of(CacheFolder.locate())).toList());
    // On a cluster it is the nodes that count, and each shard refuses for itself.
    if (slurm == null && !isUnconfined()) {
      Isolation.probe(isolation.inMode(IsolationRequest.Mode.AUTO), List.of(root), true)
          .lacks()
          .ifPresent(
              lacks -> {
                throw new HostException(
                    "a contest needs its solvers confined, or they could read the secret and one another, but this machine has %s. To go on all the same, give --sandbox off; the board will say so"
                        .formatted(lacks));
              });
    }
  }

  RunRequest of(ContestPart part, ContestSecret secret, ContestEntries entries) {
    SlurmRequest ofPart =
        slurm == null
            ? null
            : new SlurmRequest(
                Stream.concat(slurm.arguments().stream(), Stream.of(PART_FLAG, part.name()))
                    .toList(),
                slurm.detach());
    return new RunRequest(
            part.competition(secret.seed(), slurmFlags),
            List.of(),
            out(part),
            cpus,
            isUnconfined() ? isolation : isolation.inMode(IsolationRequest.Mode.STRICT),
            ofPart,
            secrets())
        .withEntrants(entries.solvers());
  }

  /** Each of these may be a link to another place. */
  private List<Path> secrets() {
    return List.of(
        folder.root(), folder.secret(), folder.entries(), folder.solvers(), folder.work());
  }

  Path out(ContestPart part) {
    return folder.work().resolve(part.name());
  }
}
