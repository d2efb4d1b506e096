package org.dotmark.api;

/** Says that a solver cannot run on this machine. Its results get the status "unavailable". */
public final class SolverUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the reason to report: what is missing, and how to get it. */
  public SolverUnavailableException(String reason) {
    super(reason);
  }
}
