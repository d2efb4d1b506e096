package org.dotmark.api;

/** Declines one problem. Its result gets the status "unsupported", and counts as unsolved. */
public final class UnsupportedProblemException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the reason to report. */
  public UnsupportedProblemException(String reason) {
    super(reason);
  }
}
