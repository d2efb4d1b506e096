package org.dotmark.host.run;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import org.dotmark.host.Notices;
import org.dotmark.host.Progress;
import org.dotmark.host.backend.Backend;
import org.dotmark.host.backend.LocalBackend;
import org.dotmark.host.competition.Competition;
import org.dotmark.host.competition.IsolationRequest;
import org.dotmark.host.competition.RunRequest;
import org.dotmark.host.competition.SlurmRequest;
import org.dotmark.host.discovery.Catalog;
import org.dotmark.host.execution.ThisMachine;
import org.dotmark.host.journal.Journal;
import org.dotmark.host.journal.OutFolder;
import org.dotmark.host.schedule.Instances;
import org.dotmark.host.schedule.Schedule;
import org.dotmark.host.slurm.SlurmBackend;
import org.dotmark.results.Enforced;
import org.dotmark.results.Machine;

/** Binds what one run adds to the host. */
final class RunModule extends AbstractModule {
  private final RunRequest request;
  private final Progress progress;

  RunModule(RunRequest request, Progress progress) {
    this.request = request;
    this.progress = progress;
  }

  @Override
  protected void configure() {
    bind(RunRequest.class).toInstance(request);
    bind(Competition.class).toInstance(request.competition());
    bind(OutFolder.class).toInstance(new OutFolder(request.out()));
    bind(Progress.class).toInstance(progress);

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
  Instances instances(Notices notices) {
    return new Instances(request.competition().openSuite(notices));
  }

  @Provides
  @Singleton
  Schedule schedule(Catalog catalog, Instances instances) {
    return Schedule.of(request.competition(), catalog, instances, request.isolation());
  }

  /** Where isolation is mandatory, results that were measured without it are measured again. */
  @Provides
  @Singleton
  Journal journal(OutFolder out, Schedule schedule, Notices notices) {
    boolean required = request.isolation().mode() == IsolationRequest.Mode.REQUIRED;
    Enforced all = new Enforced(true, true, true);
    return new Journal(
        out, schedule, result -> !required || result.enforced().equals(all), notices);
  }

  @Provides
  @Singleton
  Machine machine() {
    return ThisMachine.describe();
  }
}
