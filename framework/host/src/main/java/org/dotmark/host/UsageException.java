package org.dotmark.host;

/** A request that cannot be met as it stands. The message names the cause and the remedy. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }

  public UsageException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Returns the error for a name that is not among the valid ones. */
  public static UsageException unknown(String what, Object given, Iterable<?> valid) {
    StringBuilder choices = new StringBuilder();
    valid.forEach(choice -> choices.append(choices.isEmpty() ? "" : ", ").append(choice));
    return new UsageException(
        "unknown %s '%s'; %s"
            .formatted(
                what, given, choices.isEmpty() ? "there are none" : "choose from " + choices));
  }
}
