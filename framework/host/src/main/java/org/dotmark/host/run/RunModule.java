package org.dotmark.host.run;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dotmark.data.CacheFolder;
import org.dotmark.host.Home;
import org.dotmark.host.Notices;
import org.dotmark.host.competition.Competition;
import org.dotmark.host.discovery.Catalog;
import org.dotmark.host.isolation.Isolation;
import org.dotmark.host.isolation.IsolationRequest;
import org.dotmark.host.journal.Ledger;
import org.dotmark.host.journal.OutFolder;
import org.dotmark.host.schedule.Instances;
import org.dotmark.host.schedule.Schedule;
import org.dotmark.host.slurm.SlurmBackend;
import org.dotmark.host.slurm.SlurmRequest;
import org.dotmark.results.Enforced;
import org.dotmark.results.Machine;

/** Wires the host for one run. */
final class RunModule extends AbstractModule {
  private final Home home;
  private final RunRequest request;
  private final Progress progress;
  private final Notices notices;

  RunModule(Home home, RunRequest request, Progress progress, Notices notices) {
    this.home = home;
    this.request = request;
    this.progress = progress;
    this.notices = notices;
  }

  @Override
  protected void configure() {
    binder().requireAtInjectOnConstructors();
    bind(Home.class).toInstance(home);
    bind(RunRequest.class).toInstance(request);
    bind(Competition.class).toInstance(request.competition());
    bind(OutFolder.class).toInstance(new OutFolder(request.out()));
    bind(Progress.class).toInstance(progress);
    bind(Notices.class).toInstance(notices);
    SlurmRequest slurm = request.slurm();
    if (slurm == null) {
      bind(Backend.class).to(LocalBackend.class);
    } else {
      bind(SlurmRequest.class).toInstance(slurm);
      bind(Backend.class).to(SlurmBackend.class);
    }
  }

  @Provides
  @Singleton
  Catalog catalog() {
    Catalog catalog = Catalog.scan(home, request.plugins());
    catalog.rejections().forEach(rejection -> notices.warn(rejection.toString()));
    return catalog;
  }

  @Provides
  @Singleton
  Instances instances() {
    return new Instances(request.competition().data().open(notices));
  }

  @Provides
  @Singleton
  Schedule schedule(Catalog catalog, Instances instances) {
    return Schedule.of(request.competition(), catalog, instances, request.isolation());
  }

  @Provides
  @Singleton
  Isolation isolation() {
    List<Path> secrets = new ArrayList<>(List.of(request.out(), CacheFolder.locate()));
    secrets.addAll(request.competition().data().secrets());
    secrets.addAll(request.secrets());
    return Isolation.probe(request.isolation(), secrets, true);
  }

  /** Where isolation is mandatory, results that were measured without it are measured again. */
  @Provides
  @Singleton
  Ledger ledger(OutFolder out, Schedule schedule) {
    boolean required = request.isolation().mode() == IsolationRequest.Mode.REQUIRED;
    Enforced all = new Enforced(true, true, true);
    return new Ledger(out, schedule, result -> !required || result.enforced().equals(all), notices);
  }

  @Provides
  @Singleton
  Machine machine() {
    return ThisMachine.describe();
  }
}
