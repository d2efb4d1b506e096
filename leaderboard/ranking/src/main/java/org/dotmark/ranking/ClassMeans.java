package org.dotmark.ranking;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import org.dotmark.results.Pair;
import org.dotmark.results.Result;
import org.jspecify.annotations.Nullable;

/** Computes an entry's column of the paper's Tables 2 to 4. */
final class ClassMeans {
  private ClassMeans() {}

  static List<ClassMean> of(Entry entry, Rules rules) {
    return rules.instances().stream()
        .collect(groupingBy(Pair::imageClass, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(pairs -> ofClass(entry, rules, pairs))
        .toList();
  }

  private static ClassMean ofClass(Entry entry, Rules rules, List<Pair> pairs) {
    List<List<Result>> solved =
        pairs.stream().filter(pair -> rules.solved(entry, pair)).map(entry::attempts).toList();
    return new ClassMean(
        pairs.get(0).imageClass(),
        pairs.size(),
        solved.size(),
        mean(solved, Result::seconds),
        mean(solved, Result::precisionError),
        mean(solved, Result::relativeWassersteinError));
  }

  /** Every instance has the same weight, however often it was repeated. */
  private static @Nullable Double mean(
      List<List<Result>> instances, Function<Result, @Nullable Double> figure) {
    double sum = 0;
    int counted = 0;
    for (List<Result> attempts : instances) {
      double total = 0;
      int present = 0;
      for (Result attempt : attempts) {
        Double value = figure.apply(attempt);
        if (value != null) {
          total += value;
          present++;
        }
      }
      if (present > 0) {
        sum += total / present;
        counted++;
      }
    }
    return counted == 0 ? null : Figures.rounded(sum / counted);
  }
}
