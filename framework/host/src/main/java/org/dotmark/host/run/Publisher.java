package org.dotmark.host.run;

import com.google.inject.Inject;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.dotmark.data.Suite;
import org.dotmark.host.Home;
import org.dotmark.host.HostException;
import org.dotmark.host.competition.Competition;
import org.dotmark.host.entry.DataNote;
import org.dotmark.host.journal.JournalEntry;
import org.dotmark.host.journal.Ledger;
import org.dotmark.host.journal.OutFolder;
import org.dotmark.host.schedule.Instances;
import org.dotmark.host.schedule.Schedule;
import org.dotmark.host.schedule.Seat;
import org.dotmark.host.site.Gallery;
import org.dotmark.leaderboard.Leaderboard;
import org.dotmark.leaderboard.Leaderboards;
import org.dotmark.results.JsonFiles;
import org.dotmark.results.Machine;
import org.dotmark.results.RunResults;
import org.dotmark.results.SuiteRecord;

/** Writes a run's files from its journals, whichever back end wrote those and however far. */
final class Publisher {
  private final Competition competition;
  private final Schedule schedule;
  private final Suite suite;
  private final Ledger ledger;
  private final OutFolder out;

  @Inject
  Publisher(
      Competition competition,
      Schedule schedule,
      Instances instances,
      Ledger ledger,
      OutFolder out) {
    this.competition = competition;
    this.schedule = schedule;
    this.suite = instances.suite();
    this.ledger = ledger;
    this.out = out;
  }

  Outcome publish() {
    RunResults results = collect();
    Leaderboard leaderboard = Leaderboards.of(results);
    try {
      JsonFiles.write(results, out.results());
      JsonFiles.write(leaderboard, out.leaderboard());
      DataNote.write(out.root(), competition.data());
      Gallery.writeSite(leaderboard, suite, out.root());
    } catch (UncheckedIOException e) {
      throw new HostException(
          e.getMessage()
              + ". The results are safe in the journal; make room, and run the same command");
    }
    return new Outcome(results, leaderboard, schedule.tasks().size());
  }

  private RunResults collect() {
    ledger.refresh();
    List<JournalEntry> entries = ledger.entries();
    return new RunResults(
        RunResults.FORMAT,
        RunResults.FORMAT_VERSION,
        Home.version(),
        competition.name(),
        entries.size() == schedule.tasks().size(),
        new SuiteRecord(
            suite.kind().name().toLowerCase(Locale.ROOT),
            suite.name(),
            SuiteRecord.fingerprintOf(schedule.instances())),
        schedule.settings(),
        entries.stream()
            .map(JournalEntry::machine)
            .distinct()
            .sorted(Comparator.comparing(Machine::id))
            .toList(),
        schedule.seats().stream().map(Seat::described).toList(),
        schedule.instances(),
        entries.stream().map(JournalEntry::result).toList());
  }
}
