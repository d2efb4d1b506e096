package org.dotmark.host.execution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.dotmark.host.HostException;
import org.dotmark.host.UsageException;
import org.dotmark.host.competition.IsolationRequest;
import org.dotmark.results.Enforced;
import org.jspecify.annotations.Nullable;

/** What this machine can enforce of a request, and how to start a process under it. */
public final class Isolation {
  private final IsolationRequest request;
  private final @Nullable Sandbox sandbox;
  private final boolean pinning;
  private final List<String> gaps;

  private Isolation(
      IsolationRequest request, @Nullable Sandbox sandbox, boolean pinning, List<String> gaps) {
    this.request = request;
    this.sandbox = sandbox;
    this.pinning = pinning;
    this.gaps = gaps;
  }

  /**
   * Tries each mechanism.
   *
   * @param secrets files and folders that no worker may see, even below a visible folder
   * @param timed whether workers will be timed against each other, and so are pinned
   */
  public static Isolation probe(IsolationRequest request, List<Path> secrets, boolean timed) {
    for (Path path : request.exposed()) {
      if (!Files.exists(path)) {
        throw new UsageException("--expose names " + path + ", which does not exist");
      }
    }
    List<String> gaps = new ArrayList<>();
    Sandbox sandbox = null;
    if (request.mode() != IsolationRequest.Mode.OFF) {
      Sandbox candidate = new Sandbox(request.exposed(), secrets);
      Optional<String> obstacle = candidate.obstacle();
      obstacle.ifPresent(reason -> gaps.add("no sandbox (" + reason + ")"));
      sandbox = obstacle.isEmpty() ? candidate : null;
    }
    Optional<String> unpinned = timed ? Cpus.obstacle() : Optional.empty();
    unpinned.ifPresent(reason -> gaps.add("no pinning (" + reason + ")"));
    if (!ProcStatus.available()) {
      gaps.add("a memory limit on the Java heap only (that takes Linux)");
    }
    if (request.mode() == IsolationRequest.Mode.REQUIRED && !gaps.isEmpty()) {
      throw new HostException(
          "--sandbox required, but this machine has " + String.join(" and ", gaps));
    }
    return new Isolation(request, sandbox, timed && unpinned.isEmpty(), gaps);
  }

  public IsolationRequest request() {
    return request;
  }

  public Enforced enforced() {
    return new Enforced(pinning, sandbox != null, ProcStatus.available());
  }

  /** Returns what the user should be told, once, if something asked for is not enforced. */
  public Optional<String> warning() {
    return gaps.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "solvers run with %s. The results record this; --sandbox required refuses to run so."
                .formatted(String.join(" and ", gaps)));
  }

  /** Returns whether a worker could leave its CPU, so that it has to be watched for that. */
  boolean affinityCanChange() {
    return pinning && (sandbox == null || !SyscallFilter.available());
  }

  /** Returns the temporary folder as the confined process sees it. */
  public Path temporaryFolder(Path scratch) {
    return sandbox == null ? scratch : Sandbox.TEMPORARY;
  }

  /**
   * Prepares a command to run confined.
   *
   * @param visible what the process needs to read, besides the system's folders
   * @param scratch an empty folder of the host's, which it removes afterwards
   */
  public ProcessBuilder confine(
      List<String> command, OptionalInt cpu, List<Path> visible, Path scratch) throws IOException {
    List<String> line = new ArrayList<>();
    if (pinning && cpu.isPresent()) {
      line.addAll(List.of("taskset", "-c", Integer.toString(cpu.getAsInt())));
    }
    line.addAll(sandbox == null ? command : sandbox.wrap(command, visible, scratch));
    ProcessBuilder builder = new ProcessBuilder(line);
    Map<String, String> environment = builder.environment();
    if (sandbox != null) {
      environment.keySet().retainAll(request.environment());
      Sandbox.ENVIRONMENT.forEach(environment::putIfAbsent);
    } else {
      // These would change the JVM's flags without the results saying so.
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
          .forEach(environment::remove);
      environment.put("TMPDIR", scratch.toString());
    }
    return builder.directory(scratch.toFile());
  }
}
