package org.dotmark.host.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dotmark.host.HostException;
import org.dotmark.host.Installation;
import org.dotmark.host.RunProgress;
import org.dotmark.host.UserNotices;
import org.dotmark.host.backend.OrderlyStop;
import org.dotmark.host.backend.RunBackend;
import org.dotmark.host.competition.RunRequest;
import org.dotmark.host.journal.Journal;
import org.dotmark.host.journal.OutFolder;
import org.dotmark.host.schedule.Schedule;
import org.dotmark.host.slurm.JobScript;
import org.dotmark.host.slurm.ScheduleShard;
import org.dotmark.host.slurm.ShardRun;
import org.dotmark.host.slurm.SlurmCommands;
import org.dotmark.host.wiring.HostInjector;
import org.dotmark.host.wiring.HostModule;
import org.dotmark.results.RunResults;

/** The front door for a run. A request that cannot be met fails before anything is written. */
public final class CompetitionRunner {
  private final HostInjector host;

  public CompetitionRunner(
      Installation home, RunRequest request, RunProgress progress, UserNotices notices) {
    HostModule.Workers workers =
        new HostModule.Workers(
            request.plugins(),
            request.isolation(),
            request.allSecrets(),
            true,
            request.competition().referenceTimeout());
    host =
        new HostInjector(new HostModule(home, workers, notices), new RunModule(request, progress));
    host.get(Schedule.class);
  }

  /** Cancels the Slurm jobs of a run's folder. */
  public static void cancel(Path out) {
    new SlurmCommands(new OutFolder(out)).cancel();
  }

  /**
   * Runs or resumes the competition, and writes its files.
   *
   * @param report gets the outcome, also after Ctrl-C, while the JVM still waits for it
   */
  public void run(Consumer<RunOutcome> report) {
    run(() -> host.get(EarlierResults.class).setAside(), RunFiles::write, report);
  }

  /** Like {@link #run}, but writes only the journal, for a caller who publishes the results. */
  public void measure(Consumer<RunResults> report) {
    run(() -> {}, RunFiles::collect, report);
  }

  private <T> void run(Runnable first, Function<RunFiles, T> outcome, Consumer<T> report) {
    try (OrderlyStop interruption = host.get(OrderlyStop.class)) {
      RunBackend backend = host.get(RunBackend.class);
      try (Closeable lock = host.get(OutFolder.class).lock()) {
        host.get(Journal.class).refresh();
        first.run();
        host.get(RunAnnouncement.class).announce();
        runAndReport(backend, outcome, report);
      } catch (IOException e) {
        throw new HostException("cannot release " + host.get(OutFolder.class).root(), e);
      }
    }
  }

  private <T> void runAndReport(
      RunBackend backend, Function<RunFiles, T> outcome, Consumer<T> report) {
    HostException failure = null;
    try {
      backend.run();
    } catch (CancellationException stopped) {
      // What was done so far is written below.
    } catch (HostException e) {
      failure = e;
    } finally {
      host.get(RunProgress.class).finish();
    }
    try {
      T reached = outcome.apply(host.get(RunFiles.class));
      if (failure == null) {
        report.accept(reached);
        return;
      }
    } catch (HostException e) {
      failure = failure == null ? e : failure;
    }
    throw failure;
  }

  /** Returns the script that the Slurm back end would submit. */
  public String jobScript() {
    return host.get(JobScript.class).preview();
  }

  /** Does one task of a Slurm job array. */
  public void runShard(String shard) {
    try (OrderlyStop interruption = host.get(OrderlyStop.class)) {
      host.get(ShardRun.class).run(ScheduleShard.parse(shard));
    }
  }
}
