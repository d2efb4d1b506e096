package org.dotmark.host.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dotmark.host.HostException;
import org.dotmark.host.discovery.Catalog;
import org.dotmark.host.discovery.Entrant;

/** The solvers in a jar, a descriptor or a folder of them, and the faults that keep any out. */
public record Packaging(List<Entrant> solvers, List<String> faults) {
  /** Takes a catalog of the bundled solvers and that place. */
  public static Packaging of(Catalog catalog, Path place) {
    List<Entrant> bundled = catalog.all().stream().filter(e -> isCopy(place, e.file())).toList();
    if (!bundled.isEmpty()) {
      return new Packaging(bundled, List.of());
    }
    List<String> faults = new ArrayList<>();
    catalog.rejections().forEach(fault -> faults.add(fault.file() + ": " + fault.reason()));
    if (faults.isEmpty() && catalog.added().isEmpty()) {
      faults.add(place + " holds no solver; build it first");
    }
    return new Packaging(catalog.added(), faults);
  }

  /** A copy of a bundled jar has its ids by right. */
  private static boolean isCopy(Path place, Path file) {
    try {
      return Files.isRegularFile(place) && Files.mismatch(place, file) < 0;
    } catch (IOException e) {
      throw new HostException("cannot read " + place, e);
    }
  }
}
