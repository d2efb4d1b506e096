package org.dotmark.transport.multiscale;

import java.util.concurrent.atomic.DoubleAccumulator;
import org.dotmark.transport.support.Interrupts;

/**
 * Transport with entropy on the candidate arcs. An arc starts with about the smaller of its two
 * masses, times exp(-slack / temperature). That is near what an exact plan puts on a tight arc, so
 * the potentials of heavy and light pixels are not biased against each other.
 */
final class SoftPlan {
  private static final double LOCAL_OVERSHOOT = 0.7;
  private static final double CYCLE_OVERSHOOT = 0.4;

  /** Cycles end when one moves no two groups against each other by so many temperatures. */
  private static final double SETTLED = 1.5;

  /** One round leaves groups of under three pixels, whose network is hardly smaller. */
  private static final int FIRST_GROUPING_ROUNDS = 2;

  private final MultiscaleLevel level;
  private final int[] potential;
  private final double temperature;
  private final SoftFlow flow;

  /** Takes the arcs as they were listed for the potentials, which are the rounded estimate. */
  SoftPlan(LowSlackArcs candidates, int[] potential, double[] estimate, double temperature) {
    level = candidates.level;
    this.potential = potential;
    this.temperature = temperature;
    float[] weight = new float[candidates.size()];
    flow =
        new SoftFlow(candidates.first, candidates.targets(), weight, excesses(level), level.team);
    float[] bySlack = new float[candidates.bound() + 1];
    for (int slack = 0; slack < bySlack.length; slack++) {
      bySlack[slack] = (float) Math.exp(-slack / temperature);
    }
    level.share(
        level.pixels,
        (from, to, member) -> {
          weighArcs(from, to, candidates.slacks(), bySlack);
          keepFractions(from, to, estimate);
        });
  }

  private static double[] excesses(MultiscaleLevel level) {
    double[] excess = new double[level.nodes];
    for (int source = 0; source < level.pixels; source++) {
      excess[source] = (double) level.mass[source];
      excess[level.pixels + source] = (double) -level.mass[level.pixels + source];
    }
    return excess;
  }

  private void weighArcs(int from, int to, short[] slack, float[] bySlack) {
    for (int source = from, arc = flow.first[from]; source < to; source++) {
      double own = flow.excess[source];
      for (int end = flow.first[source + 1]; arc < end; arc++) {
        double other = -flow.excess[flow.head[arc]];
        flow.weight[arc] = (float) (own * other) / (float) (own + other) * bySlack[slack[arc]];
      }
    }
  }

  /** Keeps what rounding lost, unless the transforms found the estimate to be wrong. */
  private void keepFractions(int from, int to, double[] estimate) {
    for (int target = level.pixels + from; target < level.pixels + to; target++) {
      double fraction = estimate[target - level.pixels] - potential[target];
      if (level.mass[target] > 0 && Math.abs(fraction) <= 1) {
        flow.multiply(target, Math.exp(fraction / temperature));
      }
    }
  }

  /** Mends local errors by over-relaxed sweeps. */
  void balanceLocally(int sweeps) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      Interrupts.check();
      flow.sweepSides(sweep == 0 ? 0 : LOCAL_OVERSHOOT);
    }
  }

  /** Mends errors of every extent by multigrid cycles, until one changes little. */
  void balance(int maxCycles) {
    flow.sweepSides(0);
    flow.sweepSides(CYCLE_OVERSHOOT);
    ClusterMultigrid clusters = new ClusterMultigrid(flow, FIRST_GROUPING_ROUNDS);
    double change = Double.POSITIVE_INFINITY;
    for (int cycle = 0; cycle < maxCycles && change > SETTLED; cycle++) {
      Interrupts.check();
      change = Math.log(clusters.correct());
      flow.sweepSides(CYCLE_OVERSHOOT);
    }
  }

  /** Moves the estimates of the targets' potentials by a share of what the scales ask for. */
  void writeTo(double[] estimate, double share) {
    level.share(level.pixels, (from, to, member) -> writeTo(estimate, share, from, to));
  }

  private void writeTo(double[] estimate, double share, int from, int to) {
    for (int target = level.pixels + from; target < level.pixels + to; target++) {
      double rise = level.mass[target] > 0 ? share * temperature * Math.log(flow.scale[target]) : 0;
      estimate[target - level.pixels] = potential[target] + (Double.isFinite(rise) ? rise : 0);
    }
  }

  /** Returns the most by which two targets of one source have moved against each other. */
  double largestMove() {
    DoubleAccumulator largest = new DoubleAccumulator(Math::max, 1);
    level.share(level.pixels, (from, to, member) -> largest.accumulate(largestFactor(from, to)));
    return temperature * Math.log(largest.get());
  }

  private double largestFactor(int from, int to) {
    double largest = 1;
    for (int source = from, arc = flow.first[from]; source < to; source++) {
      double most = 0;
      double mostInverse = 0;
      for (int end = flow.first[source + 1]; arc < end; arc++) {
        most = Math.max(most, flow.scale[flow.head[arc]]);
        mostInverse = Math.max(mostInverse, flow.inverse[flow.head[arc]]);
      }
      largest = Math.max(largest, most * mostInverse);
    }
    return largest;
  }
}
