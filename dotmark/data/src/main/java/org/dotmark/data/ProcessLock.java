package org.dotmark.data;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Lets one process at a time work in a folder. It is a file lock, which the system releases however
 * the process ends. Where the file system has none, as Lustre with noflock or NFS without its lock
 * daemon, it is a file that names its owner, and is taken over once that process is seen to be
 * gone.
 */
public final class ProcessLock implements Closeable {
  private static final long PAUSE_MILLIS = 200;

  private final FileChannel channel;
  private final Path ownerFile;
  private boolean ownsFile;
  private String doubt = "";

  ProcessLock(FileChannel channel, Path ownerFile) {
    this.channel = channel;
    this.ownerFile = ownerFile;
  }

  /** Opens the lock's file, without taking the lock. */
  public static ProcessLock open(Path file) throws IOException {
    return new ProcessLock(FileChannel.open(file, CREATE, WRITE), Path.of(file + ".owner"));
  }

  /** Takes the lock, or returns false if another process has it. */
  public boolean tryTake() throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (IOException noFileLocks) {
      return createOwnerFile() || (removeAbandonedFile() && createOwnerFile());
    }
  }

  /** Waits for the lock. */
  void take() throws IOException {
    try {
      while (!tryTake()) {
        Thread.sleep(PAUSE_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the wait for a lock was interrupted");
    }
  }

  /** Returns whether the lock that was taken is the system's own. */
  public boolean isReleasedBySystem() {
    return !ownsFile;
  }

  /** Returns a remark to append to a message, if the lock's holder may have ended unnoticed. */
  public String doubt() {
    return doubt;
  }

  private boolean createOwnerFile() throws IOException {
    String owner = ProcessHandle.current().pid() + " on " + hostName() + "\n";
    try {
      Files.writeString(ownerFile, owner, CREATE_NEW);
      ownsFile = true;
    } catch (FileAlreadyExistsException e) {
      ownsFile = false;
    }
    return ownsFile;
  }

  private boolean removeAbandonedFile() throws IOException {
    String owner;
    try {
      owner = Files.readString(ownerFile).strip();
    } catch (NoSuchFileException released) {
      return true;
    }
    String pid = owner.replaceFirst(" .*", "");
    boolean local = pid.matches("\\d{1,18}") && owner.equals(pid + " on " + hostName());
    if (local && ProcessHandle.of(Long.parseLong(pid)).isEmpty()) {
      Files.deleteIfExists(ownerFile);
      return true;
    }
    doubt = " (process %s; if that has ended, remove %s)".formatted(owner, ownerFile);
    return false;
  }

  /** Linux says it without asking a name server. */
  private static String hostName() throws IOException {
    Path name = Path.of("/proc/sys/kernel/hostname");
    return Files.exists(name)
        ? Files.readAllLines(name).get(0)
        : InetAddress.getLocalHost().getHostName();
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      if (ownsFile) {
        ownsFile = false;
        Files.deleteIfExists(ownerFile);
      }
    }
  }
}
