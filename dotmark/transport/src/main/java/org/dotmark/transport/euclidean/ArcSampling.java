package org.dotmark.transport.euclidean;

/**
 * Which of a node's nearly tight arcs to list. Along a transport ray there are hundreds, and
 * without noise all of the ray's nodes would list the same other ends.
 *
 * @param size the most arcs to list; those with the least slack + noise are taken
 * @param window the most slack + noise of a listed arc, in units of cost
 * @param noise the most that is added to a slack at random
 */
record ArcSampling(int size, double window, double noise) {
  static final int MAX_SIZE = 24;
  static final ArcSampling NONE = new ArcSampling(0, Double.NEGATIVE_INFINITY, 0);

  private static final int USUAL_SIZE = 7;

  /**
   * The window and the noise, as a multiple of the error that the potentials are thought to have.
   */
  private static final double SPREAD = 6;

  static ArcSampling forError(double error) {
    return new ArcSampling(USUAL_SIZE, SPREAD * error, SPREAD * error);
  }

  /** Returns a larger sample, for a node with an error of its own on top of the usual one. */
  ArcSampling widenedForError(double error) {
    return widenedBy(SPREAD * error);
  }

  /** Returns a larger sample, whose arcs may have so much more slack. */
  ArcSampling widenedBy(double slack) {
    return new ArcSampling(MAX_SIZE, window + slack, noise + slack);
  }
}
