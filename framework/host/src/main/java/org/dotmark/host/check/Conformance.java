package org.dotmark.host.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.dotmark.host.competition.Limits;
import org.dotmark.host.discovery.InstalledSolver;
import org.dotmark.host.execution.SolverSession;
import org.dotmark.host.solve.PairSolver;
import org.dotmark.host.solve.Solution;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.problems.AwkwardProblems;
import org.dotmark.results.Result;
import org.dotmark.results.Status;

/** Gives a solver every family of awkward problems, from the smallest size up, until it fails. */
final class Conformance {
  /** Widths and heights, by their number of pixels. */
  private static final int[][] SIZES = {
    {1, 1}, {2, 1}, {1, 2}, {3, 1}, {2, 2}, {3, 2}, {2, 3}, {1, 7}, {3, 3}, {11, 1}, {5, 3}, {4, 4},
    {3, 7}, {6, 6}, {8, 8}, {13, 5}, {7, 10}, {16, 16}
  };

  private static final Duration SHRINKING_BUDGET = Duration.ofSeconds(10);

  private record Case(AwkwardProblems family, Problem problem) {}

  private final PairSolver host;
  private final InstalledSolver solver;
  private final Limits limits;

  Conformance(PairSolver host, InstalledSolver solver, Limits limits) {
    this.host = host;
    this.solver = solver;
    this.limits = limits;
  }

  Finding examine(GroundCost cost) {
    int solved = 0;
    Map<String, String> remarks = new TreeMap<>();
    String declined = "";
    AccuracyTally tally = new AccuracyTally(solver);
    try (SolverSession session = host.session(solver, limits)) {
      for (Case next : cases(cost)) {
        Solution solution = host.solve(session, next.problem());
        Result result = solution.result();
        String family = next.family().id();
        if (result.status() == Status.UNAVAILABLE) {
          return new Finding.Idle("it is unavailable: " + result.reason());
        } else if (result.status() == Status.UNSUPPORTED) {
          declined = String.valueOf(result.reason());
          remark(remarks, "declines", solution, family, declined);
        } else if (!result.status().solved()) {
          session.close();
          return diagnose(session, family, solution);
        } else {
          solved++;
          tally.add(family, solution);
          if (result.status() == Status.OPTIMAL && result.note() != null) {
            remark(
                remarks, "gives a right plan but a bad proof for", solution, family, result.note());
          }
        }
      }
    }
    return solved == 0
        ? new Finding.Idle("it declines every problem: " + declined)
        : tally.finding(solved, remarks.values());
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

  private Finding diagnose(SolverSession fresh, String family, Solution first) {
    Status status = first.result().status();
    // Each further try at a timeout would take the whole limit.
    if (status == Status.TIMEOUT) {
      return new Finding.Failed(family, first, true);
    }
    if (host.solve(fresh, first.problem()).result().status() != status) {
      return new Finding.Failed(family, first, false);
    }
    long deadline = System.nanoTime() + SHRINKING_BUDGET.toNanos();
    Solution smallest = first;
    List<Problem> candidates = SmallerProblems.than(first.problem());
    for (int next = 0; next < candidates.size() && System.nanoTime() - deadline < 0; ) {
      Solution tried = host.solve(fresh, candidates.get(next++));
      if (tried.result().status() == status) {
        smallest = tried;
        candidates = SmallerProblems.than(tried.problem());
        next = 0;
      }
    }
    return new Finding.Failed(family, smallest, true);
  }
}
