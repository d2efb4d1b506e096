package org.dotmark.leaderboard;

/** The bundled solver whose times make different machines comparable. */
public final class Baseline {
  private Baseline() {}

  /** Returns the baseline's id for a ground cost. */
  public static String idFor(String groundCost) {
    return groundCost.equals("squared-euclidean") ? "multiscale" : "network-simplex";
  }
}
