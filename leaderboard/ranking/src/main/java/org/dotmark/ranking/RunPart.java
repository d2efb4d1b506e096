package org.dotmark.ranking;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dotmark.model.GroundCost;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.Machine;
import org.dotmark.results.Optimum;
import org.dotmark.results.Pair;
import org.dotmark.results.Result;
import org.dotmark.results.Run;

/**
 * What one run did at one resolution.
 *
 * @param results as they count beside the leaderboard's optima
 * @param uncertified the instances for which the leaderboard has no optimum
 */
record RunPart(Run run, Terms terms, List<Result> results, Set<Pair> uncertified) {
  static List<RunPart> of(Run run, Map<Optimum.Key, BigDecimal> optima) {
    List<RunPart> parts = new ArrayList<>();
    run.run().results().stream()
        .collect(groupingBy(Result::resolution))
        .forEach(
            (resolution, results) ->
                parts.add(of(run, Terms.of(run.run(), resolution), results, optima)));
    return parts;
  }

  private static RunPart of(
      Run run, Terms terms, List<Result> stored, Map<Optimum.Key, BigDecimal> optima) {
    GroundCost cost = terms.family().cost();
    Map<Pair, BigDecimal> known = new HashMap<>();
    Set<Pair> uncertified = new HashSet<>();
    for (InstanceRecord instance : terms.instances()) {
      BigDecimal optimum = optima.get(Optimum.Key.of(cost.id(), instance));
      if (optimum == null) {
        uncertified.add(Pair.of(instance));
      } else {
        known.put(Pair.of(instance), optimum);
      }
    }
    List<Result> results = new ArrayList<>();
    for (Result result : stored) {
      BigDecimal optimum = known.get(Pair.of(result));
      results.add(optimum == null ? result : Settlement.review(result, optimum, cost));
    }
    return new RunPart(run, terms, results, uncertified);
  }

  boolean selfReported() {
    return run.selfReported();
  }

  boolean predatesRounds() {
    return run.run().predatesRounds();
  }

  List<String> machines() {
    return run.run().machines().stream().map(Machine::id).sorted().toList();
  }
}
