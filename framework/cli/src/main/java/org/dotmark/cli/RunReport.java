package org.dotmark.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.dotmark.host.Printable;
import org.dotmark.host.run.RunOutcome;
import org.dotmark.ranking.ClassMean;
import org.dotmark.ranking.Standing;
import org.dotmark.ranking.Track;
import org.dotmark.results.Pair;
import org.dotmark.results.Result;
import org.jspecify.annotations.Nullable;

/** The closing tables of a run, like the paper's Table 2, and what went wrong. */
final class RunReport {
  private static final String NONE = "-";

  private RunReport() {}

  static String of(RunOutcome outcome) {
    List<String> lines = new ArrayList<>();
    for (Track track : outcome.leaderboard().tracks()) {
      lines.add("");
      lines.add(
          "Mean seconds at resolution %s: %s solvers, %s cost, %s images"
              .formatted(
                  track.resolution(), track.division(), track.groundCost(), track.suiteKind()));
      lines.add(table(track).toString().stripTrailing());
    }
    lines.add("");
    lines.add(
        "The score is the geometric mean; an unsolved problem counts as twice the time limit.");
    lines.addAll(failures(outcome.results().results()));
    lines.add("");
    return String.join(System.lineSeparator(), lines);
  }

  private static Columns table(Track track) {
    Columns table = new Columns(column -> column > 0);
    table.add(row("", track, Standing::label));
    for (String name : track.instances().stream().map(Pair::imageClass).distinct().toList()) {
      table.add(row(name, track, standing -> classCell(standing, name)));
    }
    int instances = track.instances().size();
    table.add(
        row(
            "Overall",
            track,
            standing -> figure(overall(standing, ClassMean::seconds, instances))));
    if (track.division().equals("exact")) {
      double best =
          track.standings().stream()
              .flatMapToDouble(
                  standing -> overall(standing, ClassMean::seconds, instances).stream())
              .min()
              .orElse(1);
      table.add(
          row(
              "Ratio to the best",
              track,
              standing ->
                  figure(
                      overall(standing, ClassMean::seconds, instances).stream()
                          .map(mean -> mean / best)
                          .findAny())));
    } else {
      table.add(row("PE", track, s -> figure(overall(s, ClassMean::precisionError, instances))));
      table.add(
          row(
              "RWE",
              track,
              s -> figure(overall(s, ClassMean::relativeWassersteinError, instances))));
    }
    table.add(row("Solved", track, standing -> standing.solved() + "/" + instances));
    table.add(
        row(
            "Score",
            track,
            s -> s.score() == null ? NONE : SolutionReport.digits(s.score().value(), 3)));
    table.add(row("Rank", track, RunReport::rank));
    return table;
  }

  private static List<String> row(String title, Track track, Function<Standing, String> cell) {
    List<String> cells = new ArrayList<>(List.of(title));
    track.standings().forEach(standing -> cells.add(cell.apply(standing)));
    return cells;
  }

  private static String classCell(Standing standing, String name) {
    for (ClassMean mean : standing.classes()) {
      if (mean.imageClass().equals(name) && mean.seconds() != null) {
        String share = " (" + mean.solved() + "/" + mean.instances() + ")";
        return SolutionReport.digits(mean.seconds(), 3)
            + (mean.solved() < mean.instances() ? share : "");
      }
    }
    return NONE;
  }

  /** A mean over only the problems that a solver managed would flatter it, so there is none. */
  private static OptionalDouble overall(
      Standing standing, Function<ClassMean, @Nullable Double> figure, int instances) {
    double sum = 0;
    for (ClassMean mean : standing.classes()) {
      Double value = figure.apply(mean);
      if (value == null) {
        return OptionalDouble.empty();
      }
      sum += value * mean.solved();
    }
    return standing.solved() < instances
        ? OptionalDouble.empty()
        : OptionalDouble.of(sum / instances);
  }

  private static String figure(OptionalDouble value) {
    return value.isEmpty() ? NONE : SolutionReport.digits(value.getAsDouble(), 3);
  }

  private static String rank(Standing standing) {
    if (standing.rank() == null) {
      return standing.disqualified() ? "disqualified" : NONE;
    }
    return (standing.tied() ? "=" : "") + standing.rank();
  }

  /** Returns one line for each solver and status that does not count, with the first reason. */
  private static List<String> failures(List<Result> results) {
    return results.stream()
        .filter(result -> !result.status().solved())
        .collect(groupingBy(r -> r.solver() + " " + r.status(), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(RunReport::failure)
        .toList();
  }

  private static String failure(List<Result> alike) {
    Result first = alike.get(0);
    return Printable.line(
        "%s: %s %s, first on %s %s-%s at %s: %s"
            .formatted(
                first.solver(),
                alike.size(),
                first.status().id(),
                first.imageClass(),
                first.source(),
                first.target(),
                first.resolution(),
                Objects.requireNonNullElse(first.reason(), "")));
  }
}
