package org.dotmark.testkit;

import java.math.BigInteger;
import org.dotmark.model.Answer;
import org.dotmark.model.Problem;
import org.dotmark.referee.Referee;
import org.dotmark.referee.Verdict;

/** Asserts that an answer proves itself optimal. */
public final class Certified {
  private Certified() {}

  /** Returns the answer's cost, or fails the test if its potentials do not prove it optimal. */
  public static BigInteger cost(Problem problem, Answer answer) {
    Verdict verdict = Referee.judge(problem, answer);
    if (verdict instanceof Verdict.Optimal optimal) {
      return optimal.cost();
    }
    throw new AssertionError(verdict + " for " + problem);
  }
}
