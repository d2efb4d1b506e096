package org.dotmark.host.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.dotmark.host.discovery.Entrant;
import org.dotmark.host.judge.Ruling;
import org.dotmark.host.session.Attempt;
import org.dotmark.host.session.Contestant;
import org.dotmark.host.session.Limits;
import org.dotmark.host.solve.Solution;
import org.dotmark.host.solve.Workbench;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.problems.AwkwardProblems;
import org.dotmark.results.Status;

/** Gives a solver every family of awkward problems, from the smallest size up, until it fails. */
public final class Conformance {
  /** Widths and heights, by their number of pixels. */
  private static final int[][] SIZES = {
    {1, 1}, {2, 1}, {1, 2}, {3, 1}, {2, 2}, {3, 2}, {2, 3}, {1, 7}, {3, 3}, {11, 1}, {5, 3}, {4, 4},
    {3, 7}, {6, 6}, {8, 8}, {13, 5}, {7, 10}, {16, 16}
  };

  private static final Duration SHRINKING_BUDGET = Duration.ofSeconds(10);

  private record Case(AwkwardProblems family, Problem problem) {}

  private final Workbench bench;
  private final Entrant solver;
  private final Limits limits;

  public Conformance(Workbench bench, Entrant solver, Limits limits) {
    this.bench = bench;
    this.solver = solver;
    this.limits = limits;
  }

  public Finding examine(GroundCost cost) {
    int solved = 0;
    Map<String, String> remarks = new TreeMap<>();
    String declined = "";
    try (Contestant contestant = bench.contestant(solver, limits)) {
      for (Case next : cases(cost)) {
        Solution solution = attempt(contestant, next.problem());
        Ruling ruling = solution.ruling();
        String family = next.family().id();
        if (ruling.status() == Status.UNAVAILABLE) {
          return new Finding.Idle("it is unavailable: " + ruling.reason());
        } else if (ruling.status() == Status.UNSUPPORTED) {
          declined = String.valueOf(ruling.reason());
          remark(remarks, "declines", solution, family, declined);
        } else if (!ruling.status().solved()) {
          contestant.close();
          return diagnose(contestant, family, solution);
        } else {
          solved++;
          if (ruling.status() == Status.OPTIMAL && ruling.note() != null) {
            remark(
                remarks, "gives a right plan but a bad proof for", solution, family, ruling.note());
          }
        }
      }
    }
    return solved == 0
        ? new Finding.Idle("it declines every problem: " + declined)
        : new Finding.Passed(solved, List.copyOf(remarks.values()));
  }

  private static List<Case> cases(GroundCost cost) {
    List<Case> cases = new ArrayList<>();
    Set<List<?>> seen = new HashSet<>();
    for (int size = 0; size < SIZES.length; size++) {
      for (AwkwardProblems family : AwkwardProblems.values()) {
        Problem problem = family.of(SIZES[size][0], SIZES[size][1], cost, size);
        if (seen.add(List.of(problem.source(), problem.target()))) {
          cases.add(new Case(family, problem));
        }
      }
    }
    return cases;
  }

  /** Keeps the first example of each kind. */
  private static void remark(
      Map<String, String> remarks, String kind, Solution example, String family, String detail) {
    Problem problem = example.problem();
    remarks.putIfAbsent(
        kind,
        "it %s some problems, the first of them %sx%s, %s: %s"
            .formatted(kind, problem.width(), problem.height(), family, detail));
  }

  private Finding diagnose(Contestant fresh, String family, Solution first) {
    Status status = first.ruling().status();
    // Each further try at a timeout would take the whole limit.
    if (status == Status.TIMEOUT) {
      return new Finding.Failed(family, first, true);
    }
    if (attempt(fresh, first.problem()).ruling().status() != status) {
      return new Finding.Failed(family, first, false);
    }
    long deadline = System.nanoTime() + SHRINKING_BUDGET.toNanos();
    Solution smallest = first;
    List<Problem> candidates = SmallerProblems.than(first.problem());
    for (int next = 0; next < candidates.size() && System.nanoTime() - deadline < 0; ) {
      Solution tried = attempt(fresh, candidates.get(next++));
      if (tried.ruling().status() == status) {
        smallest = tried;
        candidates = SmallerProblems.than(tried.problem());
        next = 0;
      }
    }
    return new Finding.Failed(family, smallest, true);
  }

  private Solution attempt(Contestant contestant, Problem problem) {
    Attempt attempt = contestant.attempt(problem);
    return new Solution(problem, solver, attempt, bench.rule(solver, problem, attempt));
  }
}
