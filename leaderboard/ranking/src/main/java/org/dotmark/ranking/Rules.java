package org.dotmark.ranking;

import java.util.Comparator;
import java.util.List;
import org.dotmark.results.Pair;
import org.dotmark.results.Result;

/**
 * The instances and the time limit of a track. The organiser's runs set them where there are any,
 * so that a submission can neither drop a hard instance nor add one that its rivals never saw.
 */
record Rules(List<Pair> instances, double timeoutSeconds) {
  private static final List<String> PAPER_ORDER =
      List.of(
          "WhiteNoise",
          "GRFrough",
          "GRFmoderate",
          "GRFsmooth",
          "LogGRF",
          "LogitGRF",
          "CauchyDensity",
          "Shapes",
          "ClassicImages",
          "MicroscopyImages");

  private static final Comparator<Pair> ORDER =
      Comparator.comparingInt((Pair pair) -> position(pair.imageClass()))
          .thenComparing(Pair::imageClass)
          .thenComparingInt(Pair::source)
          .thenComparingInt(Pair::target);

  static Rules of(List<Entry> rivals, int resolution) {
    List<Entry> organisers = rivals.stream().filter(entry -> !entry.selfReported()).toList();
    List<Entry> setters = organisers.isEmpty() ? rivals : organisers;
    return new Rules(
        setters.stream()
            .flatMap(entry -> entry.runs().stream())
            .flatMap(run -> run.run().instances().stream())
            .filter(instance -> instance.resolution() == resolution)
            .map(Pair::of)
            .distinct()
            .sorted(ORDER)
            .toList(),
        setters.stream().mapToDouble(Entry::timeoutSeconds).max().orElseThrow());
  }

  private static int position(String imageClass) {
    int position = PAPER_ORDER.indexOf(imageClass);
    return position < 0 ? PAPER_ORDER.size() : position;
  }

  boolean solved(Entry entry, Pair pair) {
    List<Result> attempts = entry.attempts(pair);
    for (Result attempt : attempts) {
      if (!counts(entry, attempt)) {
        return false;
      }
    }
    return !attempts.isEmpty();
  }

  /** Returns the mean over the attempts of the log of the time, under PAR-2. */
  double logSeconds(Entry entry, Pair pair) {
    double penalty = 2 * timeoutSeconds;
    List<Result> attempts = entry.attempts(pair);
    double sum = 0;
    for (Result attempt : attempts) {
      sum += Figures.logSeconds(counts(entry, attempt) ? attempt.seconds() : penalty);
    }
    return attempts.isEmpty() ? Figures.logSeconds(penalty) : sum / attempts.size();
  }

  private boolean counts(Entry entry, Result result) {
    boolean overtime = result.seconds() > timeoutSeconds && entry.timeoutSeconds() > timeoutSeconds;
    return result.status().solved() && !overtime;
  }
}
