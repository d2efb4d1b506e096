package org.dotmark.host.publish;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dotmark.data.ImageId;
import org.dotmark.data.OfficialChecksums;
import org.dotmark.data.Suite;
import org.dotmark.host.Installation;
import org.dotmark.host.RunProgress;
import org.dotmark.host.UserNotices;
import org.dotmark.host.UserUnits;
import org.dotmark.host.competition.DataSource;
import org.dotmark.host.competition.IsolationRequest;
import org.dotmark.host.execution.WorkerLauncher;
import org.dotmark.host.judging.JudgingCpus;
import org.dotmark.host.judging.ProvenOptima;
import org.dotmark.host.schedule.CompetitionInstances;
import org.dotmark.host.wiring.HostInjector;
import org.dotmark.host.wiring.HostModule;
import org.dotmark.model.GroundCost;
import org.dotmark.ranking.RunEvidence;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.RunResults;
import org.dotmark.results.SolverRecord;
import org.dotmark.results.StoredRun;
import org.dotmark.results.SuiteRecord;
import org.jspecify.annotations.Nullable;

/** Checks a merge's claims against the images at hand and the host's certified optima. */
public final class ImageEvidence implements RunEvidence, AutoCloseable {
  private record Image(String suite, ImageId id) {}

  private final Installation home;
  private final List<DataSource> sources;
  private final HostInjector host;
  private final RunProgress progress;
  private final SuiteLocator suites;
  private final Map<Image, String> hashes = new HashMap<>();
  private final Map<Suite, CompetitionInstances> loaders = new HashMap<>();
  private @Nullable ProvenOptima optima;
  private @Nullable List<SolverRecord> bundled;

  public ImageEvidence(
      Installation home,
      List<DataSource> sources,
      Duration timeout,
      RunProgress progress,
      UserNotices notices) {
    this.home = home;
    this.sources = sources;
    this.progress = progress;
    HostModule.Workers workers =
        new HostModule.Workers(List.of(), IsolationRequest.DEFAULT, List.of(), false, timeout);
    this.host = new HostInjector(new HostModule(home, workers, notices));
    this.suites = new SuiteLocator(sources, notices);
  }

  @Override
  public Optional<String> flaw(SuiteRecord suite, InstanceRecord instance) {
    if (!SuiteLocator.isOfficial(suite) && suites.find(suite, List.of()).isEmpty()) {
      return Optional.empty();
    }
    List<ImageId> images = SuiteLocator.images(instance);
    return flaw(suite, images.get(0), instance.sourceSha256())
        .or(() -> flaw(suite, images.get(1), instance.targetSha256()));
  }

  private Optional<String> flaw(SuiteRecord suite, ImageId image, String claimed) {
    Optional<String> hash =
        SuiteLocator.isOfficial(suite) ? OfficialChecksums.of(image) : hash(suite, image);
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
    Suite suite = suites.find(described, List.of()).orElseThrow();
    if (!suite.images(image.imageClass(), image.resolution()).contains(image)) {
      return Optional.empty();
    }
    return Optional.of(
        hashes.computeIfAbsent(
            new Image(suite.name(), image), unseen -> suite.member(image).sha256()));
  }

  @Override
  public Optional<BigDecimal> optimum(
      SuiteRecord suite, InstanceRecord instance, String groundCost) {
    GroundCost cost = UserUnits.groundCost(groundCost);
    return suites
        .find(suite, List.of(instance))
        .map(found -> loaders.computeIfAbsent(found, CompetitionInstances::new))
        .flatMap(
            images ->
                optima().of(images.problem(instance, cost), cached -> true, JudgingCpus.all()));
  }

  @Override
  public List<SolverRecord> bundledSolvers() {
    if (bundled == null) {
      bundled = BundledSolvers.of(home);
    }
    return bundled;
  }

  @Override
  public void requireSeedsOf(List<StoredRun> runs) {
    SeedCheck.require(sources, runs);
  }

  /** Returns where the data of a run is, if all of it is at hand. */
  public Optional<DataSource> sourceOf(RunResults run) {
    return suites.sourceOf(run.suite(), run.instances());
  }

  @Override
  public void progress(int done, int total) {
    progress.show(done, total, "checking costs");
  }

  private ProvenOptima optima() {
    if (optima == null) {
      optima = host.get(ProvenOptima.class);
      Runtime.getRuntime().addShutdownHook(new Thread(host.get(WorkerLauncher.class)::cancel));
    }
    return optima;
  }

  @Override
  public void close() {
    if (optima != null) {
      optima.close();
    }
  }
}
