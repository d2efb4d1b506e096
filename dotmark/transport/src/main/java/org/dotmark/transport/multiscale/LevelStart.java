package org.dotmark.transport.multiscale;

/** What a level starts from: estimated potentials, and how far off they are likely to be. */
final class LevelStart {
  /** On smaller levels, even a rough error takes too few updates to be worth measuring. */
  private static final int LEAST_PIXELS_FOR_JUMP = 100 * 100;

  /** Up to this jump on the coarse level, the error is smooth. */
  private static final int SMALL_JUMP = 6;

  /** Above this jump, the error is rough. Below, a few faint pixels may have made the jump. */
  private static final int LARGE_JUMP = 22;

  /** A level that takes more updates shows that its jump was not made by a few pixels. */
  private static final int MANY_UPDATES = 28;

  /** A potential for each target, in the order of the nodes. Balancing improves it in place. */
  final double[] estimate;

  /** The {@link EstimateRoughness} of the coarse level's error. */
  final int jump;

  /** Whether the error is large enough to be worth {@link EntropicWarmStart}. */
  final boolean rough;

  private LevelStart(double[] estimate, int jump, boolean rough) {
    this.estimate = estimate;
    this.jump = jump;
    this.rough = rough;
  }

  static LevelStart blank(MultiscaleLevel level) {
    return new LevelStart(new double[level.pixels], 0, /* rough= */ false);
  }

  LevelStart copy() {
    return new LevelStart(estimate.clone(), jump, rough);
  }

  /** Returns the start of the next finer level, given the solution of this one's. */
  LevelStart refined(MultiscaleSolution solution, MultiscaleLevel fine) {
    int seen = fine.pixels >= LEAST_PIXELS_FOR_JUMP ? EstimateRoughness.of(estimate, solution) : 0;
    boolean slow = rough || solution.updates > MANY_UPDATES;
    return new LevelStart(
        MultiscaleRefinement.targetPotentials(solution, fine),
        seen,
        seen > (slow ? SMALL_JUMP : LARGE_JUMP));
  }

  boolean isSmooth() {
    return jump <= SMALL_JUMP;
  }
}
