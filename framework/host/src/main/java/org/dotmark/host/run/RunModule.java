package org.dotmark.host.run;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import org.dotmark.host.RunProgress;
import org.dotmark.host.UserNotices;
import org.dotmark.host.backend.LocalBackend;
import org.dotmark.host.backend.RunBackend;
import org.dotmark.host.competition.Competition;
import org.dotmark.host.competition.RunRequest;
import org.dotmark.host.competition.SlurmRequest;
import org.dotmark.host.discovery.SolverCatalog;
import org.dotmark.host.isolation.ThisMachine;
import org.dotmark.host.journal.Journal;
import org.dotmark.host.journal.OutFolder;
import org.dotmark.host.schedule.CompetitionInstances;
import org.dotmark.host.schedule.Schedule;
import org.dotmark.host.slurm.SlurmBackend;
import org.dotmark.results.EnforcedIsolation;
import org.dotmark.results.MachineRecord;

/** Binds what one run adds to the host. */
final class RunModule extends AbstractModule {
  private final RunRequest request;
  private final RunProgress progress;

  RunModule(RunRequest request, RunProgress progress) {
    this.request = request;
    this.progress = progress;
  }

  @Override
  protected void configure() {
    bind(RunRequest.class).toInstance(request);
    bind(Competition.class).toInstance(request.competition());
    bind(OutFolder.class).toInstance(new OutFolder(request.out()));
    bind(RunProgress.class).toInstance(progress);

    SlurmRequest slurm = request.slurm();
    if (slurm == null) {
      bind(RunBackend.class).to(LocalBackend.class);
    } else {
      bind(SlurmRequest.class).toInstance(slurm);
      bind(RunBackend.class).to(SlurmBackend.class);
    }
  }

  @Provides
  @Singleton
  CompetitionInstances instances(UserNotices notices) {
    return new CompetitionInstances(request.competition().openSuite(notices));
  }

  @Provides
  @Singleton
  Schedule schedule(SolverCatalog catalog, CompetitionInstances instances, UserNotices notices) {
    return Schedule.of(
        request.competition(),
        catalog.withOrganisers(request.organisers()).with(request.entrants()),
        instances,
        request.isolation(),
        notices);
  }

  /** Where isolation is mandatory, results that were measured without it are measured again. */
  @Provides
  @Singleton
  Journal journal(OutFolder out, Schedule schedule, UserNotices notices) {
    boolean required = request.isolation().isMandatory();
    EnforcedIsolation all = new EnforcedIsolation(true, true, true);
    return new Journal(
        out, schedule, result -> !required || result.enforced().equals(all), notices);
  }

  @Provides
  @Singleton
  MachineRecord machine() {
    return ThisMachine.describe();
  }
}
