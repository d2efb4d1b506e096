package org.dotmark.host.run;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.ProvisionException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.dotmark.host.Home;
import org.dotmark.host.HostException;
import org.dotmark.host.Notices;
import org.dotmark.host.journal.Ledger;
import org.dotmark.host.journal.OutFolder;
import org.dotmark.host.schedule.Schedule;
import org.dotmark.host.slurm.JobScript;
import org.dotmark.host.slurm.Shard;
import org.dotmark.host.slurm.ShardRun;

/** One run of a competition. A request that cannot be met fails before anything is written. */
public final class Arena {
  static {
    // Guice's generated classes gain nothing here, and make newer JDKs print warnings.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
  }

  private final Injector injector;

  public Arena(Home home, RunRequest request, Progress progress, Notices notices) {
    injector = Guice.createInjector(new RunModule(home, request, progress, notices));
    get(Schedule.class);
  }

  /**
   * Runs or resumes the competition, and writes its files.
   *
   * @param report gets the outcome, also after Ctrl-C, while the JVM still waits for it
   */
  public void run(Consumer<Outcome> report) {
    try (Interruption interruption = get(Interruption.class)) {
      Backend backend = get(Backend.class);
      try (FileChannel lock = get(OutFolder.class).lock()) {
        get(Ledger.class).refresh();
        runAndPublish(backend, report);
      } catch (IOException e) {
        throw new HostException("cannot release " + get(OutFolder.class).root(), e);
      }
    }
  }

  private void runAndPublish(Backend backend, Consumer<Outcome> report) {
    HostException failure = null;
    try {
      backend.run();
    } catch (CancellationException stopped) {
      // What was done so far is published below.
    } catch (HostException e) {
      failure = e;
    } finally {
      get(Progress.class).finish();
    }
    try {
      Outcome outcome = get(Publisher.class).publish();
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
    return get(JobScript.class).preview();
  }

  /** Does one task of a Slurm job array. */
  public void runShard(Shard shard) {
    try (Interruption interruption = get(Interruption.class)) {
      get(ShardRun.class).run(shard);
    }
  }

  /** Guice wraps what a provider throws, which would hide the message meant for the user. */
  private <T> T get(Class<T> type) {
    try {
      return injector.getInstance(type);
    } catch (ProvisionException e) {
      Throwable cause = e.getErrorMessages().iterator().next().getCause();
      throw cause instanceof RuntimeException unchecked ? unchecked : e;
    }
  }
}
