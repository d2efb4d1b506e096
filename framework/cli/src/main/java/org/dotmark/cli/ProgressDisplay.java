package org.dotmark.cli;

import java.io.Console;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.dotmark.host.RunProgress;
import org.dotmark.host.UserNotices;
import org.jspecify.annotations.Nullable;

/** Shows progress on standard error: a bar on a terminal, and plain lines anywhere else. */
final class ProgressDisplay implements RunProgress, UserNotices {
  private static final Duration LINE_INTERVAL = Duration.ofSeconds(10);
  private static final int BAR_WIDTH = 79;

  private final boolean terminal = onTerminal();
  private @Nullable ProgressBar bar;
  private final RecentPace pace = new RecentPace();
  private final boolean stepsAreAlike;
  private boolean started;
  private long lastLineNanos;

  /** Several CPUs report their activities by turns, so only a new one is worth a line at once. */
  private final Set<String> announced = new HashSet<>();

  ProgressDisplay() {
    this(true);
  }

  private ProgressDisplay(boolean stepsAreAlike) {
    this.stepsAreAlike = stepsAreAlike;
  }

  /** For steps such as a run's attempts, whose times so far say nothing of those to come. */
  static ProgressDisplay withoutTimeLeft() {
    return new ProgressDisplay(false);
  }

  /** The launcher can tell if standard error is a terminal. Java only knows of the other two. */
  private static boolean onTerminal() {
    String told = System.getProperty("dotmark.terminal");
    Console console = told == null ? System.console() : null;
    return Boolean.parseBoolean(told) || console != null;
  }

  @Override
  public synchronized void show(int done, int total, String activity) {
    if (stepsAreAlike) {
      pace.note(done, total, System.nanoTime());
    }
    if (!started) {
      started = true;
      if (done > 0) {
        TerminalMessages.note(
            "Resuming: " + done + " of " + total + " results are in the journal.");
      }
      bar = terminal && done < total ? newBar(done, total) : null;
    }
    if (bar != null) {
      bar.stepTo(done).setExtraMessage(activity);
    } else if (done < total) {
      printLine(done, total, activity);
    }
  }

  private ProgressBar newBar(int done, int total) {
    ProgressBarBuilder builder =
        new ProgressBarBuilder()
            // The library's own console takes over Ctrl-C, which would end the run without its
            // results.
            .setConsumer(
                new DelegatingProgressBarConsumer(
                    line -> System.err.printf("\r%-" + BAR_WIDTH + "s", line), BAR_WIDTH))
            .setInitialMax(total)
            .startsFrom(done, Duration.ZERO)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(500)
            .setEtaFunction(state -> pace.timeLeft())
            .continuousUpdate();
    return (stepsAreAlike ? builder : builder.hideEta()).build();
  }

  private void printLine(int done, int total, String activity) {
    long now = System.nanoTime();
    if (!announced.add(activity) && now - lastLineNanos < LINE_INTERVAL.toNanos()) {
      return;
    }
    lastLineNanos = now;
    String left =
        pace.timeLeft().map(time -> ", about " + inWords(time) + " left at this pace").orElse("");
    TerminalMessages.note("[" + done + "/" + total + "] " + activity + left);
  }

  private static String inWords(Duration time) {
    Duration rounded = time.plusSeconds(1).truncatedTo(ChronoUnit.SECONDS);
    return rounded.toString().substring(2).toLowerCase(Locale.ROOT);
  }

  @Override
  public void warn(String message) {
    note("warning: " + message);
  }

  @Override
  public synchronized void note(String message) {
    if (bar != null) {
      System.err.println();
    }
    TerminalMessages.note(message);
  }

  @Override
  public synchronized void finish() {
    if (bar != null) {
      bar.close();
      System.err.println();
      bar = null;
    }
  }
}
