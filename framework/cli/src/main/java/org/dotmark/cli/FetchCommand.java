package org.dotmark.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.dotmark.data.CacheFolder;
import org.dotmark.data.OfficialFetch;
import org.dotmark.host.HostException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "fetch", description = "Download the official images, for --data official.")
final class FetchCommand implements Callable<Integer> {
  private static final int MEGABYTE = 1_000_000;

  /** The authors' archive, for a server that does not say. */
  private static final int USUAL_MEGABYTES = 110;

  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "The zip's address. Default: ${DEFAULT-VALUE}")
  String url = OfficialFetch.ARCHIVE_URL;

  private final ProgressDisplay display = new ProgressDisplay();

  @Override
  public Integer call() {
    Path cache = CacheFolder.locate();
    OfficialFetch.Outcome outcome;
    try {
      outcome = OfficialFetch.into(cache, url, this::show, display::warn);
    } catch (IOException e) {
      throw new HostException(
          "cannot fetch %s into %s: %s; try a mirror with --url, or give a copy of the zip to --data"
              .formatted(url, cache, HostException.reason(e)));
    } finally {
      display.finish();
    }
    System.out.printf(
        "%s of the %s official images are %sin %s. Use them with --data official.%n",
        outcome.images(),
        outcome.expected(),
        outcome.downloaded() ? "" : "already ",
        outcome.folder());
    return 0;
  }

  private void show(long bytes, long total) {
    int done = megabytes(bytes);
    display.show(
        done, total < 0 ? Math.max(USUAL_MEGABYTES, done) : megabytes(total), "MB downloaded");
  }

  private static int megabytes(long bytes) {
    return (int) ((bytes + MEGABYTE - 1) / MEGABYTE);
  }
}
