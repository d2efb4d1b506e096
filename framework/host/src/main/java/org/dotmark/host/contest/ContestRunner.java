package org.dotmark.host.contest;

import static java.util.stream.Collectors.joining;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dotmark.host.HostException;
import org.dotmark.host.Installation;
import org.dotmark.host.RunProgress;
import org.dotmark.host.UsageException;
import org.dotmark.host.UserNotices;
import org.dotmark.host.journal.OutFolder;
import org.dotmark.host.run.CompetitionRunner;
import org.dotmark.ranking.Leaderboard;
import org.dotmark.ranking.Leaderboards;
import org.dotmark.results.ContestRecord;
import org.dotmark.results.JsonFiles;
import org.dotmark.results.RunResults;

/** The front door for a contest's runs. Each resumes where it was stopped. */
public final class ContestRunner {
  /** Shows one run. */
  public record Display(RunProgress progress, UserNotices notices) {}

  /** Is told how the contest's runs go. */
  public interface Listener {
    /** Takes the name of a run, such as sealed-1. */
    Display begin(String part);

    /** Is called also after Ctrl-C, while the JVM still waits. */
    void unfinished(String part, int results);
  }

  private interface Step<T> {
    T take() throws IOException;
  }

  private final Installation home;
  private final ContestRequest request;
  private final ContestFolder folder;
  private final Listener listener;
  private final UserNotices notices;
  private final OrganisersSolvers organisers;
  private final ContestFile contest;

  public ContestRunner(
      Installation home, ContestRequest request, Listener listener, UserNotices notices) {
    request.folder().requireContest();
    this.home = home;
    this.request = request;
    this.folder = request.folder();
    this.listener = listener;
    this.notices = notices;
    this.organisers = OrganisersSolvers.of(home, folder, notices);
    this.contest = ContestFile.read(folder);
  }

  /**
   * Measures what is new on the open instances. Returns the published board, if that was finished.
   */
  public Optional<Leaderboard> run() {
    return locked(this::runOpen);
  }

  /** Fixes the entries, measures them on the sealed instances too, and reveals the seed. */
  public Optional<Leaderboard> close() {
    return locked(this::runClose);
  }

  private Optional<Leaderboard> runOpen() throws IOException {
    ContestSecret secret = ContestSecret.read(folder);
    ContestState state = ContestState.read(folder, secret);
    ContestState.Close close = state.close();
    if (close != null) {
      throw new HostException(
          close.finished()
              ? "the contest was closed at %s, and its result stands; start a new one with 'contest init'"
                  .formatted(close.time())
              : "the close has begun, so the entries are fixed; finish it with 'dotmark contest close'");
    }
    request.requireConfinement();
    state = ContestCommitment.renewedIfEarly(state, secret, contest, organisers.catalog(), notices);
    state = state.measuring(takeIn(), request.isUnconfined());
    state.write(folder);
    ContestEntries entries = admit(state);
    List<RunResults> runs = parts(secret, entries).measure(openParts()).orElse(null);
    if (runs == null) {
      return Optional.empty();
    }
    new EntryIntake(organisers.catalog(), folder.copies()).forgetAllBut(state.entries());
    return publish(ContestBoard.open(contest, state, entries.files(), runs));
  }

  private Optional<Leaderboard> runClose() throws IOException {
    ContestSecret secret = ContestSecret.read(folder);
    ContestState state = ContestState.read(folder, secret);
    ContestState.Close earlier = state.close();
    if (earlier != null && earlier.finished()) {
      return publishAgain(earlier);
    } else if (earlier == null && secret.isSpent()) {
      throw new HostException(
          "a close has used the seed, and cannot be repeated; restore %s as it left it, or start a new contest"
              .formatted(folder.work()));
    }
    ContestCommitment.require(state, secret, contest);
    request.requireConfinement();
    ContestState.Close close = earlier == null ? begin() : resume(earlier);
    state =
        state
            .measuring(earlier == null ? takeIn() : state.entries(), request.isUnconfined())
            .with(close);
    ContestEntries entries = admit(state);
    ContestParts parts = parts(secret, entries);
    if (parts.withSolvers(contest.parts()).isEmpty()) {
      throw new UsageException("no solver takes part yet; put entries into " + folder.entries());
    }
    state.write(folder);
    secret.spend();
    List<RunResults> runs = parts.measure(contest.parts()).orElse(null);
    if (runs == null) {
      return Optional.empty();
    }
    // The result is final before any of it is published.
    Leaderboard board = ContestBoard.closed(contest, state, entries.files(), runs, secret);
    JsonFiles.write(board, folder.finalBoard());
    state
        .with(new ContestState.Close(close.time(), close.starts(), close.workers(), true))
        .write(folder);
    return publish(board);
  }

  private ContestState.Close begin() {
    Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    if (contest.terms().isBeforeDeadline(now)) {
      notices.warn(
          "the deadline, %s, has not passed; the board will say so"
              .formatted(contest.terms().deadline()));
    }
    notices.note("Closing: the entries are now fixed, and the sealed instances are used once.");
    return new ContestState.Close(now.toString(), 1, request.workers(), false);
  }

  /** Other flags would give the results other keys, and so would measure the sealed ones again. */
  private ContestState.Close resume(ContestState.Close earlier) {
    for (ContestPart part : contest.parts()) {
      if (part.sealed()
          && !earlier.workers().equals(request.workers())
          && new OutFolder(request.out(part)).holdsResults()) {
        throw new UsageException(
            "the close cannot be repeated with another --allow, --sandbox, --env or --worker-jvm-option; go on with those that it began with");
      }
    }
    notices.note(
        "Going on with the close of %s, with the entries as they were then."
            .formatted(earlier.time()));
    return new ContestState.Close(earlier.time(), earlier.starts() + 1, request.workers(), false);
  }

  /** A kill may have come between the result and its publication. */
  private Optional<Leaderboard> publishAgain(ContestState.Close close) throws IOException {
    String closed =
        "the contest was closed at %s. A close cannot be repeated, since the seed is revealed and a second try could be chosen over the first"
            .formatted(close.time());
    if (Files.exists(folder.publishedBoard())
        && Files.mismatch(folder.finalBoard(), folder.publishedBoard()) < 0
        && !isOlder(folder.published().resolve("index.html"), folder.publishedBoard())) {
      throw new HostException(closed + "; its result stands in " + folder.published());
    }
    notices.warn(closed + "; its result is published again");
    return publish(Leaderboards.read(folder.finalBoard()));
  }

  private static boolean isOlder(Path file, Path other) {
    return file.toFile().lastModified() < other.toFile().lastModified();
  }

  private Optional<Leaderboard> publish(Leaderboard board) {
    ContestBoard.publish(board, contest, folder);
    return Optional.of(board);
  }

  /** Returns the scripts that the Slurm back end would submit, and changes nothing. */
  public String jobScripts(boolean closing) {
    return locked(
        () -> {
          ContestSecret secret = ContestSecret.read(folder);
          ContestState state = ContestState.read(folder, secret);
          ContestParts parts =
              parts(
                  secret, admit(state.close() == null ? state.measuring(takeIn(), false) : state));
          return parts.withSolvers(closing ? contest.parts() : openParts()).stream()
              .map(part -> parts.runner(part, listener.begin(part.name())).jobScript())
              .collect(joining("\n"));
        });
  }

  /** Cancels the Slurm jobs of all the contest's runs. */
  public void cancel() {
    contest.parts().stream()
        .map(request::out)
        .filter(Files::isDirectory)
        .forEach(CompetitionRunner::cancel);
  }

  /** Does one task of a Slurm job array, with the entries that its submitter took in. */
  public void runShard(String name, String shard) {
    try {
      ContestSecret secret = ContestSecret.read(folder);
      ContestState state = ContestState.read(folder, secret);
      ContestState.Close close = state.close();
      ContestPart part =
          contest.parts().stream()
              .filter(
                  one ->
                      one.name().equals(name)
                          && (close == null ? !one.sealed() : !close.finished()))
              .findAny()
              .orElseThrow(() -> new UsageException("the contest is not running '" + name + "'"));
      parts(secret, admit(state)).runner(part, listener.begin(name)).runShard(shard);
    } catch (IOException e) {
      throw new HostException("cannot use " + folder.root(), e);
    }
  }

  private List<HandedInFile> takeIn() throws IOException {
    return new EntryIntake(organisers.catalog(), folder.copies())
        .takeIn(Files.createDirectories(folder.entries().toAbsolutePath()));
  }

  private ContestEntries admit(ContestState state) throws IOException {
    ContestEntries entries =
        ContestEntries.of(state.entries(), organisers.catalog(), contest.terms(), folder.copies());
    for (ContestRecord.TeamEntry file : entries.files()) {
      if (file.fault() != null) {
        String place =
            Stream.of("entries", file.team(), file.file())
                .filter(name -> !name.isEmpty())
                .collect(joining("/"));
        notices.warn(place + " is left out: " + file.fault());
      }
    }
    return entries;
  }

  private ContestParts parts(ContestSecret secret, ContestEntries entries) {
    return new ContestParts(home, request, secret, entries, organisers, listener);
  }

  private List<ContestPart> openParts() {
    return contest.parts().stream().filter(part -> !part.sealed()).toList();
  }

  private <T> T locked(Step<T> step) {
    try (Closeable lock = folder.lock()) {
      return step.take();
    } catch (IOException e) {
      throw new HostException("cannot use " + folder.root(), e);
    }
  }
}
