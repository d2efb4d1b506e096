package org.dotmark.host.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dotmark.data.ImageCsv;
import org.dotmark.host.HostException;
import org.dotmark.host.solve.Solution;

/** Saves a failing problem in a form that {@code solve} reads. */
public final class Reproducer {
  private Reproducer() {}

  /** Writes the two images into a folder, and returns the command that solves them again. */
  public static String write(Solution failure, Path plugin, Path folder) {
    String solver = failure.solver().id();
    String cost = failure.problem().groundCost().id();
    Path source = folder.resolve(solver + "-" + cost + "-source.csv");
    Path target = folder.resolve(solver + "-" + cost + "-target.csv");
    try {
      Files.createDirectories(folder);
      ImageCsv.write(failure.problem().source(), source);
      ImageCsv.write(failure.problem().target(), target);
    } catch (IOException e) {
      throw new HostException("cannot write the failing problem (see --out)", e);
    }
    return "dotmark solve %s %s --plugins %s --solver %s --cost %s"
        .formatted(quoted(source), quoted(target), quoted(plugin), solver, cost);
  }

  private static String quoted(Path path) {
    String text = path.toString();
    return text.matches("[\\w./:@+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
