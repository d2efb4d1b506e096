package org.dotmark.ortools;

import com.google.ortools.init.CppBridge;
import java.io.File;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dotmark.api.SolverUnavailableException;

/**
 * Loads Gurobi for OR-Tools. Left to itself, OR-Tools 9.15 unloads the library before its first
 * call, which crashes, and aborts on Gurobi 13, which lacks a function that it looks up.
 */
final class GurobiLibrary {
  private static final Pattern NAME = Pattern.compile("(lib)?gurobi\\d{2,3}\\.(so|dylib|dll)");

  // As in the library's name, where 95 stands for 9.5.
  private static final int OLDEST = 95;
  private static final int NEWEST = 129;

  private GurobiLibrary() {}

  static void load() {
    List<File> found =
        installations()
            .flatMap(home -> Stream.of("lib", "lib64", "bin").map(name -> new File(home, name)))
            .flatMap(GurobiLibrary::files)
            .filter(file -> NAME.matcher(file.getName()).matches())
            .toList();
    if (found.isEmpty()) {
      throw new SolverUnavailableException(
          "no Gurobi library was found; pass GUROBI_HOME and the licence's GRB_LICENSE_FILE to"
              + " workers with --env, and their folders with --expose");
    }
    String library =
        found.stream()
            .filter(file -> version(file) >= OLDEST && version(file) <= NEWEST)
            .max(Comparator.comparingInt(GurobiLibrary::version))
            .orElseThrow(
                () -> unavailable("OR-Tools 9.15 takes Gurobi 9.5 to 12, not " + found.get(0)))
            .getAbsolutePath();
    try {
      // The JVM's hold on the library is what keeps it loaded.
      System.load(library);
    } catch (UnsatisfiedLinkError e) {
      throw unavailable("Gurobi does not load (" + e.getMessage() + ")");
    }
    if (!CppBridge.loadGurobiSharedLibrary(library)) {
      throw unavailable("OR-Tools cannot load " + library);
    }
  }

  private static SolverUnavailableException unavailable(String cause) {
    return new SolverUnavailableException(
        cause + "; with your licence, use the external example gurobi");
  }

  private static Stream<File> installations() {
    String home = System.getenv().getOrDefault("GUROBI_HOME", "");
    return home.isEmpty()
        ? Stream.of(new File("/opt"), new File("/Library"))
            .flatMap(GurobiLibrary::files)
            .filter(folder -> folder.getName().startsWith("gurobi"))
            .flatMap(GurobiLibrary::files)
        : Stream.of(new File(home));
  }

  private static Stream<File> files(File folder) {
    File[] files = folder.listFiles();
    return files == null ? Stream.empty() : Stream.of(files).sorted();
  }

  private static int version(File library) {
    return Integer.parseInt(library.getName().replaceAll("\\D", ""));
  }
}
