package org.dotmark.host.publish;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dotmark.host.HostException;
import org.dotmark.host.Installation;
import org.dotmark.ranking.RunEvidence;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.SuiteRecord;

/** Takes the optima of the official images from the installation's table, and computes the rest. */
public final class PublishedOptima implements RunEvidence {
  private final RunEvidence images;

  /** By the start of a line: the ground cost, class, resolution, source and target. */
  private final Map<String, BigDecimal> table = new HashMap<>();

  public PublishedOptima(Installation home, RunEvidence images) {
    this.images = images;
    Path file = home.root().resolve("leaderboard").resolve("optima.csv");
    try (Stream<String> lines = Files.lines(file)) {
      lines
          .skip(1)
          .forEach(
              line -> {
                int last = line.lastIndexOf(',');
                table.put(line.substring(0, last), new BigDecimal(line.substring(last + 1)));
              });
    } catch (IOException e) {
      throw new HostException("cannot read the installation's " + file, e);
    }
  }

  /** Returns what is known without any image: the official ones' checksums and optima. */
  public static RunEvidence withoutImages(Installation home) {
    return new PublishedOptima(home, new OfficialImageChecksums());
  }

  @Override
  public Optional<String> flaw(SuiteRecord suite, InstanceRecord instance) {
    return images.flaw(suite, instance);
  }

  @Override
  public Optional<BigDecimal> optimum(
      SuiteRecord suite, InstanceRecord instance, String groundCost) {
    String row =
        String.join(
            ",",
            groundCost,
            instance.imageClass(),
            "" + instance.resolution(),
            "" + instance.source(),
            "" + instance.target());
    return Optional.ofNullable(suite.kind().equals("official") ? table.get(row) : null)
        .or(() -> images.optimum(suite, instance, groundCost));
  }

  @Override
  public void progress(int done, int total) {
    images.progress(done, total);
  }
}
