package org.dotmark.host.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.dotmark.data.CacheFolder;
import org.dotmark.host.Home;
import org.dotmark.host.Notices;
import org.dotmark.host.competition.IsolationRequest;
import org.dotmark.host.discovery.Catalog;
import org.dotmark.host.execution.Isolation;
import org.dotmark.host.execution.WorkerLauncher;
import org.dotmark.host.judging.Optima;
import org.dotmark.host.judging.Reference;

/** Binds what every use of the host needs: the solvers, and the means to run them. */
public final class HostModule extends AbstractModule {
  private final Home home;
  private final Workers workers;
  private final Notices notices;

  /**
   * Which solvers there are, and how their workers are confined.
   *
   * @param secrets the user's files that no worker may see
   * @param timed whether workers are timed against each other, and so are pinned
   * @param referenceTimeout the limit for computing one optimum
   */
  public record Workers(
      List<Path> plugins,
      IsolationRequest isolation,
      List<Path> secrets,
      boolean timed,
      Duration referenceTimeout) {}

  public HostModule(Home home, Workers workers, Notices notices) {
    this.home = home;
    this.workers = workers;
    this.notices = notices;
  }

  @Override
  protected void configure() {
    binder().requireAtInjectOnConstructors();
    bind(Home.class).toInstance(home);
    bind(Notices.class).toInstance(notices);
  }

  @Provides
  @Singleton
  public Catalog catalog() {
    return Catalog.scan(home, workers.plugins, notices);
  }

  @Provides
  @Singleton
  public Isolation isolation() {
    List<Path> secrets = new ArrayList<>(workers.secrets);
    secrets.add(CacheFolder.locate());
    return Isolation.probe(workers.isolation, secrets, workers.timed);
  }

  @Provides
  @Singleton
  public Optima optima(Catalog catalog, WorkerLauncher launcher) {
    Reference reference = new Reference(catalog, launcher, workers.referenceTimeout, notices);
    return new Optima(reference, CacheFolder.locate());
  }
}
