package org.dotmark.host;

/** Where the host says things that the user should know, but that do not stop it. */
public interface Notices {
  void warn(String message);
}
