package org.dotmark.host.competition;

import java.nio.file.Path;
import java.util.List;

/**
 * How the user wants workers confined.
 *
 * @param exposed paths that the sandbox shows too, read-only
 * @param environment names of variables that workers get too
 * @param jvmOptions further options for a worker's JVM
 * @param showOutput whether to copy a worker's output to standard error
 */
public record IsolationRequest(
    Mode mode,
    List<Path> exposed,
    List<String> environment,
    List<String> jvmOptions,
    boolean showOutput) {

  public static final IsolationRequest DEFAULT =
      new IsolationRequest(Mode.AUTO, List.of(), List.of(), List.of(), false);

  /** Whether to use the sandbox. REQUIRED makes pinning and the memory limit mandatory too. */
  public enum Mode {
    OFF,
    AUTO,
    REQUIRED
  }
}
