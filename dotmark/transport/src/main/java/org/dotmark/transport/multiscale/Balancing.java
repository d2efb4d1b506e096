package org.dotmark.transport.multiscale;

/**
 * Improves estimated prices by a few over-relaxed sweeps of Sinkhorn's algorithm on the candidate
 * arcs. The sweeps see the fine masses, which the coarse level did not, and mend local errors, such
 * as those at creases, that would each take many price updates.
 */
final class Balancing {
  private static final int MAX_PASSES = 3;
  private static final int SWEEPS = 6;
  private static final int MAX_SLACK = 3;
  private static final double FAR = 1.5 * MAX_SLACK;
  private static final double TEMPERATURE = 0.5;
  private static final double OVERSHOOT = 0.7;

  private final Level level;
  private final Candidates candidates;

  /** exp(-slack / temperature), for each arc. */
  private final float[] kernel;

  /** The soft plan moves scale(x) scale(y) kernel(x, y). */
  private final double[] scale;

  /** What each target receives, before its own scale is applied. */
  private final double[] inflow;

  private Balancing(Level level, Candidates candidates) {
    this.level = level;
    this.candidates = candidates;
    kernel = new float[candidates.size()];
    scale = new double[level.nodes];
    inflow = new double[level.nodes];
  }

  /** Balances again while some price moves so far that its arcs were not among the candidates. */
  static void improve(Level level, Candidates candidates, double[] estimate) {
    double moved = Double.POSITIVE_INFINITY;
    for (int pass = 0; pass < MAX_PASSES && moved > FAR; pass++) {
      moved = pass(level, candidates, estimate);
    }
  }

  private static double pass(Level level, Candidates candidates, double[] estimate) {
    int[] price = candidates.feasiblePrices(estimate);
    candidates.list(price, MAX_SLACK);
    Balancing balancing = new Balancing(level, candidates);
    balancing.start(price, estimate);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      balancing.balanceSources(sweep == 0);
      balancing.balanceTargets(sweep == 0);
    }
    return balancing.finish(price, estimate);
  }

  private void start(int[] price, double[] estimate) {
    float[] bySlack = new float[MAX_SLACK + 1];
    for (int slack = 0; slack < bySlack.length; slack++) {
      bySlack[slack] = (float) Math.exp(-slack / TEMPERATURE);
    }
    for (int source = 0; source < level.pixels; source++) {
      for (int arc = candidates.first[source]; arc < candidates.first[source + 1]; arc++) {
        kernel[arc] =
            bySlack[price[source] + price[candidates.target[arc]] - candidates.product[arc]];
      }
    }
    for (int pixel = 0; pixel < level.pixels; pixel++) {
      int target = level.pixels + pixel;
      double fraction = price[target] - estimate[pixel];
      // What rounding lost is kept, unless the transforms found the estimate to be wrong.
      double factor = Math.abs(fraction) > 1 ? 1 : Math.exp(fraction / TEMPERATURE);
      scale[target] = level.mass[target] * factor;
    }
  }

  private void balanceSources(boolean first) {
    int[] target = candidates.target;
    for (int source = 0; source < level.pixels; source++) {
      int start = candidates.first[source];
      int end = candidates.first[source + 1];
      if (start < end) {
        double sum = 0;
        for (int arc = start; arc < end; arc++) {
          sum += kernel[arc] * scale[target[arc]];
        }
        double own = rescale(source, level.mass[source] / sum, first);
        for (int arc = start; arc < end; arc++) {
          inflow[target[arc]] += kernel[arc] * own;
        }
      }
    }
  }

  private void balanceTargets(boolean first) {
    for (int target = level.pixels; target < level.nodes; target++) {
      if (inflow[target] > 0) {
        rescale(target, level.mass[target] / inflow[target], first);
        inflow[target] = 0;
      }
    }
  }

  private double rescale(int node, double balanced, boolean first) {
    // The extra factor is near (balanced / old)^OVERSHOOT for a small change, and always bounded.
    double sum = balanced + scale[node];
    double extra = first ? 0 : OVERSHOOT * (balanced - scale[node]);
    scale[node] = balanced * (sum + extra) / (sum - extra);
    return scale[node];
  }

  /** Turns the scales into estimates, and returns the largest change of a price. */
  private double finish(int[] price, double[] estimate) {
    double moved = 0;
    for (int pixel = 0; pixel < level.pixels; pixel++) {
      int target = level.pixels + pixel;
      if (level.mass[target] > 0) {
        double fall = TEMPERATURE * Math.log(scale[target] / level.mass[target]);
        estimate[pixel] = price[target] - fall;
        moved = Math.max(moved, Math.abs(fall));
      }
    }
    return moved;
  }
}
