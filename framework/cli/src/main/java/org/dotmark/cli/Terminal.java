package org.dotmark.cli;

import org.dotmark.host.Notices;
import org.dotmark.host.Printable;

/** Messages on standard error. They may quote a stranger's text, so control characters go. */
final class Terminal {
  static final Notices NOTICES =
      new Notices() {
        @Override
        public void warn(String message) {
          Terminal.warn(message);
        }

        @Override
        public void note(String message) {
          Terminal.note(message);
        }
      };

  private Terminal() {}

  static void note(String message) {
    System.err.println(Printable.line(message));
  }

  static void warn(String message) {
    note("warning: " + message);
  }

  static void error(String message) {
    note("error: " + message);
  }
}
