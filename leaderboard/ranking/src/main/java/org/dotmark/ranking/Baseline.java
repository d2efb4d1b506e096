package org.dotmark.ranking;

import java.util.List;

/** The bundled solver whose times make different machines comparable. */
public final class Baseline {
  /** The ground costs that can be ranked. */
  static final List<String> GROUND_COSTS = List.of("squared-euclidean", "manhattan", "euclidean");

  private Baseline() {}

  /** Returns the baseline's id for a ground cost. */
  public static String idFor(String groundCost) {
    return groundCost.equals("squared-euclidean") ? "multiscale" : "network-simplex";
  }
}
