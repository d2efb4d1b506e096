package org.dotmark.referee;

import org.dotmark.referee.threads.JudgingThreads;

/** Threads that share even the least work, so that tiny problems test the sharing. */
public final class EagerThreads {
  public static final JudgingThreads THREE = new JudgingThreads(3, 0);

  private EagerThreads() {}

  /** Returns one thread for half of all seeds. */
  public static JudgingThreads orOne(long seed) {
    return seed % 2 == 0 ? JudgingThreads.ONE : THREE;
  }
}
