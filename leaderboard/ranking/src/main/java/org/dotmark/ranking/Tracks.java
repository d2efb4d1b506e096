package org.dotmark.ranking;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dotmark.results.Optimum;
import org.dotmark.results.Run;

/**
 * Finds a leaderboard's tracks. Each competition has its own, so no run changes the instances or
 * the limits of another. A run is also a guest on every track with which it shares an instance.
 */
final class Tracks {
  private Tracks() {}

  /** Takes the runs in the order in which they were merged. */
  static List<Ranking> of(List<Run> runs, Map<Optimum.Key, BigDecimal> optima) {
    Map<Terms.Family, List<RunPart>> families =
        runs.stream()
            .sorted(Comparator.comparing(Run::selfReported))
            .flatMap(run -> RunPart.of(run, optima).stream())
            .collect(
                groupingBy(
                    part -> part.terms().family(),
                    () -> new TreeMap<>(Terms.Family.ORDER),
                    toList()));
    List<Ranking> rankings = new ArrayList<>();
    for (List<RunPart> family : families.values()) {
      List<RunPart> defining = new ArrayList<>();
      for (RunPart part : family) {
        if (defining.stream().noneMatch(earlier -> belongsTo(part, earlier))) {
          rankings.addAll(definedBy(part, defining.isEmpty(), family, runs));
          defining.add(part);
        }
      }
    }
    return rankings;
  }

  /** A stranger's run makes no track of its own where it can be shown on the organiser's. */
  private static boolean belongsTo(RunPart part, RunPart defining) {
    return part.terms().equals(defining.terms())
        || (part.selfReported()
            && !defining.selfReported()
            && !part.terms().sharedWith(defining.terms()).isEmpty());
  }

  private static List<Ranking> definedBy(
      RunPart defining, boolean main, List<RunPart> family, List<Run> runs) {
    MainMachine machine = new MainMachine(defining, family, runs);
    List<Timing> all =
        Entry.under(defining.terms(), family).stream()
            .map(entry -> new Timing(entry, defining.terms(), machine))
            .toList();
    List<Ranking.Heading> headings = new ArrayList<>();
    headings.add(new Ranking.Heading(defining, main, true, null));
    all.stream()
        .flatMap(timing -> Stream.ofNullable(timing.entry.accuracy()))
        .distinct()
        .sorted(Comparator.reverseOrder())
        .forEachOrdered(
            accuracy -> headings.add(new Ranking.Heading(defining, main, false, accuracy)));
    headings.add(new Ranking.Heading(defining, main, false, null));
    List<Ranking> rankings = new ArrayList<>();
    for (Ranking.Heading heading : headings) {
      List<Timing> entered = all.stream().filter(timing -> enters(timing.entry, heading)).toList();
      if (!entered.isEmpty()) {
        rankings.add(new Ranking(heading, entered, machine));
      }
    }
    return rankings;
  }

  private static boolean enters(Entry entry, Ranking.Heading track) {
    return entry.solver().exact()
        ? track.exact() || track.accuracy() != null
        : !track.exact() && Objects.equals(entry.accuracy(), track.accuracy());
  }
}
