package org.dotmark.host;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** The host could not do its job, through no fault of a solver or of the request. */
public final class HostException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public HostException(String message) {
    super(message);
  }

  /** Says what could not be done, followed by the system's reason. */
  public HostException(String what, IOException cause) {
    super(what + ": " + reason(cause), cause);
  }

  /** Returns the reason in words; some exceptions' messages are only a path. */
  public static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied for " + cause.getMessage();
    } else if (cause instanceof NoSuchFileException) {
      return cause.getMessage() + " does not exist";
    } else if (cause instanceof FileAlreadyExistsException) {
      return cause.getMessage() + " is in the way";
    }
    return String.valueOf(cause.getMessage());
  }
}
