package org.dotmark.cli;

import org.dotmark.host.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The threads of a command that times nothing. */
final class ThreadOption {
  /** A worker's limit on threads leaves room for so many on any machine. */
  private static final int MOST_ON_ANY_MACHINE = 64;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of threads. Default: one for each core that this process may use.")
  @Nullable Integer given;

  /** Java's count of processors heeds the affinity and any CPU quota. */
  int count() {
    if (given == null) {
      return Runtime.getRuntime().availableProcessors();
    }
    if (given < 1) {
      throw new UsageException("--threads is " + given + ", but must be at least 1");
    }
    return given;
  }

  /** Returns the count for a solver in a worker, which is told of all of them. */
  int forWorker() {
    int cores = Runtime.getRuntime().availableProcessors();
    int most = Math.max(cores, MOST_ON_ANY_MACHINE);
    if (count() > most) {
      throw new UsageException(
          "--threads is %s, but must be at most %s; leave it out to use every core"
              .formatted(given, most));
    }
    return count();
  }
}
