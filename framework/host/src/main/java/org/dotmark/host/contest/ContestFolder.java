package org.dotmark.host.contest;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import org.dotmark.data.ProcessLock;
import org.dotmark.host.UsageException;

/** The layout of a contest's folder. */
public record ContestFolder(Path root) {
  public Path file() {
    return root.resolve("contest.yaml");
  }

  public Path secret() {
    return root.resolve("secret");
  }

  public Path entries() {
    return root.resolve("entries");
  }

  /** Returns the folder of the solvers that the organiser brings besides the bundled ones. */
  Path solvers() {
    return root.resolve("solvers");
  }

  /** Returns the folder of all that may be published, at any time. */
  public Path published() {
    return root.resolve("public");
  }

  Path publishedBoard() {
    return published().resolve("leaderboard.json");
  }

  /** Returns the folder of journals and copies, which is as private as the secret. */
  Path work() {
    return root.resolve("work");
  }

  Path state() {
    return work().resolve("state.json");
  }

  /** Returns where the entries are copied to, so that nothing changes under a run. */
  Path copies() {
    return work().resolve("entries");
  }

  Path finalBoard() {
    return work().resolve("leaderboard.json");
  }

  void requireContest() {
    if (!Files.exists(secret())) {
      throw new UsageException(
          Files.exists(work())
              ? secret() + " is missing, and the contest cannot go on without it; restore it"
              : "%s holds no contest; make one with 'dotmark contest init %1$s'".formatted(root));
    }
  }

  /** Takes the contest for one command, until the lock is closed or the process ends. */
  Closeable lock() throws IOException {
    if (!Files.isDirectory(work())) {
      Files.createDirectories(root);
      Files.createDirectories(work(), ownersOnly("rwx------"));
    }
    ProcessLock lock = ProcessLock.open(work().resolve(".lock"));
    if (!lock.tryTake()) {
      lock.close();
      throw new UsageException("another command is using " + root + lock.doubt() + "; wait for it");
    }
    return lock;
  }

  boolean hasPermissions() {
    return root.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** Returns what a new file needs to have these permissions, where the system knows any. */
  FileAttribute<?>[] ownersOnly(String permissions) {
    return hasPermissions()
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
        }
        : new FileAttribute<?>[0];
  }
}
