package org.dotmark.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dotmark.host.execution.SolverAttempt;
import org.dotmark.host.execution.SolverSession;
import org.dotmark.model.TransportProblem;
import org.dotmark.referee.Referee;
import org.dotmark.referee.Verdict;

/** Warm workers that take turns on each problem, so that a machine's moods meet all alike. */
final class TakingTurns implements AutoCloseable {
  /**
   * A short problem is repeated until the turns have taken this long, and the least time counts.
   */
  private static final double ENOUGH_SECONDS = 0.6;

  private static final int MOST_TURNS = 20;

  private final List<SolverSession> sessions = new ArrayList<>();
  private int first;

  void add(SolverSession session) {
    sessions.add(session);
  }

  /** Returns each worker's seconds. An exact solver's answer must prove itself optimal. */
  double[] time(TransportProblem problem, boolean exact) {
    double[] least = new double[sessions.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    double spent = 0;
    for (int turn = 0; turn < MOST_TURNS && spent < ENOUGH_SECONDS; turn++, first++) {
      for (int step = 0; step < least.length; step++) {
        int worker = (first + step) % least.length;
        SolverAttempt attempt = sessions.get(worker).attempt(problem);
        if (!(attempt instanceof SolverAttempt.Answered answered)) {
          throw new IllegalStateException("no answer: " + attempt);
        }
        if (exact
            && turn == 0
            && !(Referee.judge(problem, answered.answer()) instanceof Verdict.Optimal)) {
          throw new IllegalStateException("an answer is not proved optimal");
        }
        least[worker] = Math.min(least[worker], answered.seconds());
        spent += answered.seconds();
      }
    }
    return least;
  }

  @Override
  public void close() {
    sessions.forEach(SolverSession::close);
  }
}
