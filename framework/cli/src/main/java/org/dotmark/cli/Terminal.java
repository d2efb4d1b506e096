package org.dotmark.cli;

import java.nio.file.Path;
import java.util.List;
import org.dotmark.host.Home;
import org.dotmark.host.Printable;
import org.dotmark.host.discovery.Catalog;

/** Messages on standard error. They may quote a stranger's text, so control characters go. */
final class Terminal {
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

  /** Finds the solvers, and warns of each file that is left out. */
  static Catalog catalog(Home home, List<Path> plugins) {
    Catalog catalog = Catalog.scan(home, plugins);
    catalog.rejections().forEach(rejection -> warn(rejection.toString()));
    return catalog;
  }
}
