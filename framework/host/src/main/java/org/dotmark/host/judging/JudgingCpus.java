package org.dotmark.host.judging;

import org.dotmark.host.isolation.CpuSet;

/**
 * What the referee and the reference solver may use for one answer.
 *
 * @param pinned where the reference solver runs. The referee runs wherever its caller does.
 * @param threads the number that each of them is given
 */
public record JudgingCpus(CpuSet pinned, int threads) {
  /** One thread, anywhere. */
  public static final JudgingCpus ONE = new JudgingCpus(CpuSet.ANY, 1);

  /** For a command that times nothing: all that its affinity and its CPU quota allow. */
  public static JudgingCpus all() {
    return new JudgingCpus(CpuSet.ANY, Runtime.getRuntime().availableProcessors());
  }
}
