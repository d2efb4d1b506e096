package org.dotmark.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessLockTest {
  @TempDir Path folder;

  private Path ownerFile() {
    return folder.resolve("lock.owner");
  }

  /** Locking a closed channel throws, as it does on a file system without locks. */
  private ProcessLock withoutFileLocks() throws IOException {
    FileChannel channel =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    channel.close();
    return new ProcessLock(channel, ownerFile());
  }

  @Test
  void excludesOthersWithoutFileLocksUntilItIsClosed() throws IOException {
    try (ProcessLock first = withoutFileLocks()) {
      assertThat(first.tryTake()).isTrue();
      try (ProcessLock second = withoutFileLocks()) {
        assertThat(second.tryTake()).isFalse();
      }
      assertThat(ownerFile()).exists();
    }
    assertThat(ownerFile()).doesNotExist();
  }

  @Test
  void takesOverFromAnEndedProcessOfThisMachineOnly() throws IOException {
    try (ProcessLock first = withoutFileLocks();
        ProcessLock second = withoutFileLocks()) {
      assertThat(first.tryTake()).isTrue();
      String ended = Files.readString(ownerFile()).replaceFirst("\\d+", "999999999");

      Files.writeString(ownerFile(), "999999999 on another-node\n");
      assertThat(second.tryTake()).isFalse();
      assertThat(second.doubt()).contains("another-node", "remove " + ownerFile());

      Files.writeString(ownerFile(), ended);
      assertThat(second.tryTake()).isTrue();
    }
  }
}
