package org.dotmark.host.journal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dotmark.host.HostException;
import org.dotmark.host.UsageException;

/** The layout of a run's {@code --out}. */
public record OutFolder(Path root) {
  private static final String JOURNAL_SUFFIX = ".jsonl";

  public Path results() {
    return root.resolve("results.json");
  }

  public Path leaderboard() {
    return root.resolve("leaderboard.json");
  }

  public Path localJournal() {
    return root.resolve("journal" + JOURNAL_SUFFIX);
  }

  /** Returns the folder of the shards' journals and logs. */
  public Path slurm() {
    return root.resolve("slurm");
  }

  /** Each start of a shard has a journal of its own, so no two nodes ever write one file. */
  public Path shardJournal(int shard) {
    return slurm().resolve("shard-" + shard + "-" + System.currentTimeMillis() + JOURNAL_SUFFIX);
  }

  List<Path> journals() {
    List<Path> journals = new ArrayList<>(List.of(localJournal()));
    if (Files.isDirectory(slurm())) {
      try (Stream<Path> files = Files.list(slurm())) {
        files
            .filter(file -> file.toString().endsWith(JOURNAL_SUFFIX))
            .sorted()
            .forEach(journals::add);
      } catch (IOException e) {
        throw new HostException("cannot read " + slurm(), e);
      }
    }
    return journals;
  }

  /**
   * Makes the folder and takes it for this run, until the channel is closed. The system releases
   * the lock however the process ends.
   */
  public FileChannel lock() {
    FileChannel channel;
    try {
      if (!Files.isDirectory(root)) {
        Files.createDirectories(root);
      }
      channel =
          FileChannel.open(
              root.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new UsageException("cannot use " + root + " as --out: " + HostException.reason(e), e);
    }
    try {
      if (channel.tryLock() != null) {
        return channel;
      }
      channel.close();
    } catch (IOException e) {
      throw new HostException("cannot lock " + root, e);
    }
    throw new UsageException(
        "another run is using " + root + "; wait for it, or give another --out");
  }
}
