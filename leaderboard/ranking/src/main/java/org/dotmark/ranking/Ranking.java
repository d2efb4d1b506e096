package org.dotmark.ranking;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dotmark.results.Pair;
import org.dotmark.results.Result;
import org.jspecify.annotations.Nullable;

/** Ranks the entries of one track, by the rules in docs/submitting.md. */
final class Ranking {
  /**
   * An entry with its scores.
   *
   * @param logs the log of its score on each instance; empty if it has no score
   * @param reason why it gets no rank
   */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Scored(Entry entry, double[] logs, double meanLog, @Nullable String reason) {}

  private final Field field;
  private final boolean exact;
  private final Predicate<Optimum.Key> certified;
  private final List<Entry> rivals;
  private final Rules rules;
  private final Yardstick yardstick;

  Ranking(Field field, boolean exact, List<Entry> rivals, Predicate<Optimum.Key> certified) {
    this.field = field;
    this.exact = exact;
    this.certified = certified;
    this.rivals = rivals;
    this.rules = Rules.of(rivals, field.key().resolution());
    this.yardstick = new Yardstick(field, rivals, rules);
  }

  Track track() {
    Field.Key key = field.key();
    String division = exact ? "exact" : "approximate";
    return new Track(
        String.join("/", key.suite(), key.groundCost(), "" + key.resolution(), division),
        key.suite(),
        key.suiteKind(),
        key.resolution(),
        key.groundCost(),
        division,
        rules.timeoutSeconds(),
        yardstick.relative(),
        field.baseline(),
        rules.instances(),
        standings());
  }

  private List<Standing> standings() {
    List<Scored> order =
        rivals.stream()
            .map(this::score)
            .sorted(
                Comparator.comparing((Scored scored) -> scored.reason() != null)
                    .thenComparingDouble(Scored::meanLog)
                    .thenComparing(scored -> scored.entry().solver().id()))
            .toList();
    Bootstrap bootstrap =
        new Bootstrap(
            order.stream().map(Scored::logs).takeWhile(logs -> logs.length > 0).toList(),
            rules.instances().size());
    int[] ranks = ranks(bootstrap, (int) order.stream().filter(s -> s.reason() == null).count());
    List<Standing> standings = new ArrayList<>();
    for (int place = 0; place < order.size(); place++) {
      Scored scored = order.get(place);
      Integer rank = place < ranks.length ? ranks[place] : null;
      boolean tied = rank != null && Arrays.stream(ranks).filter(r -> r == rank).count() > 1;
      Score score = scored.logs().length == 0 ? null : bootstrap.score(place, scored.meanLog());
      standings.add(standing(scored, rank, tied, score));
    }
    return standings;
  }

  /** An entry shares the rank of the best one in its group, until that one clearly beats it. */
  private static int[] ranks(Bootstrap bootstrap, int ranked) {
    int[] ranks = new int[ranked];
    int leader = 0;
    for (int place = 0; place < ranked; place++) {
      if (bootstrap.beats(leader, place)) {
        leader = place;
      }
      ranks[place] = leader + 1;
    }
    return ranks;
  }

  private Scored score(Entry entry) {
    Optional<Result> wrong = disqualification(entry);
    Optional<double[]> units = yardstick.logUnits(entry);
    if (wrong.isPresent() || units.isEmpty()) {
      String reason = wrong.map(Ranking::describe).orElseGet(yardstick::whyNotComparable);
      return new Scored(entry, new double[0], Double.POSITIVE_INFINITY, reason);
    }
    List<Pair> pairs = rules.instances();
    double[] logs = new double[pairs.size()];
    Arrays.setAll(logs, i -> rules.logSeconds(entry, pairs.get(i)) - units.get()[i]);
    String reason = null;
    if (pairs.stream().noneMatch(pair -> rules.solved(entry, pair))) {
      Optional<Result> example = entry.results().filter(r -> !r.status().solved()).findFirst();
      reason = "solved none of the instances" + example.map(r -> "; " + describe(r)).orElse("");
    }
    return new Scored(entry, logs, Arrays.stream(logs).average().orElseThrow(), reason);
  }

  private Optional<Result> disqualification(Entry entry) {
    return exact ? entry.wrongAnswer() : Optional.empty();
  }

  private static String describe(Result result) {
    return result.status().id() + " on " + Pair.of(result) + ": " + result.reason();
  }

  private Standing standing(
      Scored scored, @Nullable Integer rank, boolean tied, @Nullable Score score) {
    Entry entry = scored.entry();
    List<Pair> pairs = rules.instances();
    List<Integer> unsolved =
        IntStream.range(0, pairs.size())
            .filter(i -> !rules.solved(entry, pairs.get(i)))
            .boxed()
            .toList();
    return new Standing(
        rank,
        tied,
        label(entry),
        disqualification(entry).isPresent(),
        scored.reason(),
        score,
        pairs.size() - unsolved.size(),
        (int) pairs.stream().filter(pair -> entry.attempts(pair).isEmpty()).count(),
        entry.selfReported(),
        unchecked(entry),
        entry.solver(),
        entry.key().machines(),
        entry.runs().stream().map(Run::id).toList(),
        ClassMeans.of(entry, rules),
        Arrays.stream(scored.logs()).map(Figures::fromLog).boxed().toList(),
        unsolved);
  }

  private String label(Entry entry) {
    String id = entry.solver().id();
    List<Entry> namesakes = rivals.stream().filter(e -> e.solver().id().equals(id)).toList();
    boolean plain =
        namesakes.size() == 1
            || (!entry.selfReported()
                && namesakes.stream().filter(e -> !e.selfReported()).count() == 1);
    return plain ? id : id + "@" + entry.runs().get(0).id().substring(0, 8);
  }

  private boolean unchecked(Entry entry) {
    Set<Pair> checked =
        entry.runs().stream()
            .flatMap(run -> run.run().instances().stream())
            .filter(i -> certified.test(Optimum.Key.of(field.key().groundCost(), i)))
            .map(Pair::of)
            .collect(toSet());
    return entry.results().anyMatch(r -> r.status().solved() && !checked.contains(Pair.of(r)));
  }
}
