package org.dotmark.transport.multiscale;

/**
 * Improves estimated potentials with the fine masses, which the coarse level did not see. The exact
 * method takes one update of the whole image for each unit of error, so errors are mended here. For
 * most images one {@link SoftPlan} on the arcs of small slack does that. Rough errors take {@link
 * EntropicWarmStart}.
 */
final class PotentialBalancing {
  /** On smaller levels, balancing costs as much as the updates that it saves. */
  private static final int LEAST_PIXELS = 64 * 64;

  private static final int SWEEPS = 6;

  /** Below this size an update is cheap, so less care pays. */
  private static final int LEAST_LARGE_PIXELS = 100 * 100;

  private static final int SWEEPS_ON_SMALL_LEVELS = 4;
  private static final int BOUND = 3;
  private static final double TEMPERATURE = 0.5;

  private PotentialBalancing() {}

  static boolean suits(MultiscaleLevel level) {
    return level.pixels >= LEAST_PIXELS;
  }

  static void improve(LowSlackArcs candidates, LevelStart start) {
    if (start.rough) {
      EntropicWarmStart.improve(candidates, start.estimate, start.jump);
      return;
    }
    if (!start.isSmooth()) {
      pass(candidates, start.estimate);
    }
    pass(candidates, start.estimate);
  }

  private static void pass(LowSlackArcs candidates, double[] estimate) {
    boolean small = candidates.level.pixels < LEAST_LARGE_PIXELS;
    int[] potential =
        small ? candidates.sourcesFor(estimate) : candidates.feasiblePotentials(estimate);
    candidates.list(potential, BOUND);
    SoftPlan plan = new SoftPlan(candidates, potential, estimate, TEMPERATURE);
    plan.balanceLocally(small ? SWEEPS_ON_SMALL_LEVELS : SWEEPS);
    plan.writeTo(estimate, 1);
  }
}
