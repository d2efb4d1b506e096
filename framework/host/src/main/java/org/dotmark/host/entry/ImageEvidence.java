package org.dotmark.host.entry;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.dotmark.data.ImageHash;
import org.dotmark.data.ImageId;
import org.dotmark.data.OfficialChecksums;
import org.dotmark.data.Suite;
import org.dotmark.host.Home;
import org.dotmark.host.Notices;
import org.dotmark.host.Units;
import org.dotmark.host.competition.DataSource;
import org.dotmark.host.discovery.Catalog;
import org.dotmark.host.isolation.IsolationRequest;
import org.dotmark.host.judge.Judge;
import org.dotmark.host.schedule.Instances;
import org.dotmark.host.solve.Workbench;
import org.dotmark.leaderboard.Evidence;
import org.dotmark.model.GroundCost;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.SuiteRecord;
import org.jspecify.annotations.Nullable;

/** Checks a merge's claims against the images at hand and the host's certified optima. */
public final class ImageEvidence implements Evidence, AutoCloseable {
  private record Image(String suite, ImageId id) {}

  private final Home home;
  private final Notices notices;
  private final Shelf shelf;
  private final Map<Image, String> hashes = new HashMap<>();
  private final Map<DataSource, Instances> loaders = new HashMap<>();
  private @Nullable Workbench bench;

  public ImageEvidence(Home home, List<DataSource> sources, Notices notices) {
    this.home = home;
    this.notices = notices;
    this.shelf = new Shelf(sources, notices);
  }

  @Override
  public Optional<String> flaw(SuiteRecord suite, InstanceRecord instance) {
    if (!Shelf.isOfficial(suite) && shelf.find(suite, List.of()).isEmpty()) {
      return Optional.empty();
    }
    List<ImageId> images = Shelf.images(instance);
    return flaw(suite, images.get(0), instance.sourceSha256())
        .or(() -> flaw(suite, images.get(1), instance.targetSha256()));
  }

  private Optional<String> flaw(SuiteRecord suite, ImageId image, String claimed) {
    Optional<String> hash =
        Shelf.isOfficial(suite) ? OfficialChecksums.of(image) : hash(suite, image);
    if (hash.equals(Optional.of(claimed))) {
      return Optional.empty();
    }
    return Optional.of(
        "image %s of %s at %s %s"
            .formatted(
                image.number(),
                image.imageClass(),
                image.resolution(),
                hash.isEmpty() ? "is not in it" : "has another checksum"));
  }

  private Optional<String> hash(SuiteRecord described, ImageId image) {
    Suite suite = shelf.open(shelf.find(described, List.of()).orElseThrow());
    if (!suite.images(image.imageClass(), image.resolution()).contains(image)) {
      return Optional.empty();
    }
    return Optional.of(
        hashes.computeIfAbsent(
            new Image(suite.name(), image), unseen -> ImageHash.of(suite.load(image))));
  }

  @Override
  public Optional<BigDecimal> optimum(
      SuiteRecord suite, InstanceRecord instance, String groundCost) {
    GroundCost cost = Units.groundCost(groundCost);
    return shelf
        .find(suite, List.of(instance))
        .map(source -> loaders.computeIfAbsent(source, s -> new Instances(shelf.open(s))))
        .map(images -> bench().optima().of(images.problem(instance, cost), OptionalInt.empty()))
        .map(optimum -> Judge.inPixels(optimum, cost));
  }

  private Workbench bench() {
    if (bench == null) {
      Catalog bundled = Catalog.scan(home, List.of());
      bench = new Workbench(home, bundled, IsolationRequest.DEFAULT, List.of(), notices);
    }
    return bench;
  }

  @Override
  public void close() {
    if (bench != null) {
      bench.close();
    }
  }
}
