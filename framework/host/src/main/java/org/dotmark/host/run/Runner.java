package org.dotmark.host.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.dotmark.host.Home;
import org.dotmark.host.HostException;
import org.dotmark.host.Notices;
import org.dotmark.host.Progress;
import org.dotmark.host.backend.Backend;
import org.dotmark.host.backend.Interruption;
import org.dotmark.host.competition.RunRequest;
import org.dotmark.host.journal.Journal;
import org.dotmark.host.journal.OutFolder;
import org.dotmark.host.schedule.Schedule;
import org.dotmark.host.slurm.JobScript;
import org.dotmark.host.slurm.Shard;
import org.dotmark.host.slurm.ShardRun;
import org.dotmark.host.slurm.Slurm;
import org.dotmark.host.wiring.HostModule;
import org.dotmark.host.wiring.Wiring;

/** The front door for a run. A request that cannot be met fails before anything is written. */
public final class Runner {
  private final Wiring host;

  public Runner(Home home, RunRequest request, Progress progress, Notices notices) {
    HostModule.Workers workers =
        new HostModule.Workers(
            request.plugins(),
            request.isolation(),
            request.allSecrets(),
            true,
            request.competition().referenceTimeout());
    host = new Wiring(new HostModule(home, workers, notices), new RunModule(request, progress));
    host.get(Schedule.class);
  }

  /** Cancels the Slurm jobs of a run's folder. */
  public static void cancel(Path out) {
    new Slurm(new OutFolder(out)).cancel();
  }

  /**
   * Runs or resumes the competition, and writes its files.
   *
   * @param report gets the outcome, also after Ctrl-C, while the JVM still waits for it
   */
  public void run(Consumer<RunOutcome> report) {
    try (Interruption interruption = host.get(Interruption.class)) {
      Backend backend = host.get(Backend.class);
      try (Closeable lock = host.get(OutFolder.class).lock()) {
        host.get(Journal.class).refresh();
        host.get(EarlierResults.class).setAside();
        host.get(Forecast.class).announce();
        runAndWrite(backend, report);
      } catch (IOException e) {
        throw new HostException("cannot release " + host.get(OutFolder.class).root(), e);
      }
    }
  }

  private void runAndWrite(Backend backend, Consumer<RunOutcome> report) {
    HostException failure = null;
    try {
      backend.run();
    } catch (CancellationException stopped) {
      // What was done so far is written below.
    } catch (HostException e) {
      failure = e;
    } finally {
      host.get(Progress.class).finish();
    }
    try {
      RunOutcome outcome = host.get(RunFiles.class).write();
      if (failure == null) {
        report.accept(outcome);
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
    try (Interruption interruption = host.get(Interruption.class)) {
      host.get(ShardRun.class).run(Shard.parse(shard));
    }
  }
}
