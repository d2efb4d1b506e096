package org.dotmark.host.journal;

import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.dotmark.host.HostException;
import org.dotmark.results.JsonFiles;

/** Appends results to a file, one on each line, and each on disk before the next. Thread-safe. */
public final class JournalWriter implements AutoCloseable {
  private final ObjectWriter json =
      JsonFiles.mapper().writer().without(SerializationFeature.INDENT_OUTPUT);
  private final Path path;

  /** Unlike a channel, this is not closed by an interrupt. */
  private final RandomAccessFile file;

  /** The length of the whole lines. What follows them is a torn line, and is written over. */
  private long end;

  /** The caller must be the file's only writer. */
  public JournalWriter(Path path) {
    this.path = path;
    try {
      file = new RandomAccessFile(path.toFile(), "rw");
      for (end = file.length(); end > 0; end--) {
        file.seek(end - 1);
        if (file.read() == '\n') {
          break;
        }
      }
      file.setLength(end);
    } catch (IOException e) {
      throw new HostException("cannot open " + path, e);
    }
    syncFolder();
  }

  public synchronized void append(JournalEntry entry) {
    try {
      byte[] line = (json.writeValueAsString(entry) + "\n").getBytes(StandardCharsets.UTF_8);
      file.seek(end);
      file.write(line);
      file.getFD().sync();
      end += line.length;
    } catch (IOException e) {
      throw new HostException(
          "cannot write %s: %s. Earlier results are safe in it; make room, and run the same command to go on"
              .formatted(path, HostException.reason(e)));
    }
  }

  /** A new file's name is durable only once its folder is. */
  private void syncFolder() {
    try (FileChannel folder = FileChannel.open(path.toAbsolutePath().resolveSibling("."))) {
      folder.force(true);
    } catch (IOException e) {
      // Windows cannot open a folder, and has no need to.
    }
  }

  @Override
  public synchronized void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw new HostException("cannot close " + path, e);
    }
  }
}
