package org.dotmark.wire;

/** Bytes that are not a valid message. */
public final class MalformedException extends Exception {
  private static final long serialVersionUID = 1;

  public MalformedException(String reason) {
    super(reason);
  }
}
