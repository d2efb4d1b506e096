package org.dotmark.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Percentile bootstrap over a track's instances. All entries share each resample, so two of them
 * are compared on the same instances, and the spread between easy and hard ones cancels.
 */
final class Bootstrap {
  private static final int RESAMPLES = 1000;
  private static final int TAIL = RESAMPLES / 40;

  /** For each entry, the mean of its logs in each resample. */
  private final double[][] means;

  Bootstrap(List<double[]> logs, int instances) {
    means = new double[logs.size()][RESAMPLES];
    Random random = new Random(instances);
    // One row for each instance, so that a draw is added to all entries in one vector loop.
    double[][] rows = new double[instances][logs.size()];
    for (int entry = 0; entry < means.length; entry++) {
      for (int instance = 0; instance < instances; instance++) {
        rows[instance][entry] = logs.get(entry)[instance];
      }
    }
    for (int resample = 0; resample < RESAMPLES; resample++) {
      double[] sums = new double[means.length];
      for (int draw = 0; draw < instances; draw++) {
        add(rows[random.nextInt(instances)], sums);
      }
      for (int entry = 0; entry < means.length; entry++) {
        means[entry][resample] = sums[entry] / instances;
      }
    }
  }

  private static void add(double[] row, double[] sums) {
    for (int entry = 0; entry < sums.length; entry++) {
      sums[entry] += row[entry];
    }
  }

  Score score(int entry, double meanLog) {
    double[] sorted = means[entry].clone();
    Arrays.sort(sorted);
    return new Score(
        Figures.fromLog(meanLog),
        Figures.fromLog(Math.min(meanLog, sorted[TAIL])),
        Figures.fromLog(Math.max(meanLog, sorted[RESAMPLES - 1 - TAIL])));
  }

  /** Returns whether the 95% interval of the ratio of two scores lies wholly below 1. */
  boolean beats(int faster, int slower) {
    int upsets = 0;
    for (int resample = 0; resample < RESAMPLES; resample++) {
      // The margin keeps rounding in the sums from breaking an exact tie.
      if (means[faster][resample] > means[slower][resample] - 1e-9) {
        upsets++;
      }
    }
    return upsets <= TAIL;
  }
}
