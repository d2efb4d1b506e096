package org.dotmark.external;

/** The program died, or sent something that the protocol does not allow. */
final class ProgramException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ProgramException(String reason) {
    // Our stack says nothing about the program's fault, and would crowd out its last output.
    super(reason, null, false, false);
  }

  /** The worker reports this text as the result's reason. */
  @SuppressWarnings("OverrideThrowableToString")
  @Override
  public String toString() {
    return String.valueOf(getMessage());
  }
}
