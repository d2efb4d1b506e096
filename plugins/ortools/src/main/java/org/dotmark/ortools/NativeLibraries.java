package org.dotmark.ortools;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import org.dotmark.api.SolverUnavailableException;

/** Loads the native part of OR-Tools. */
final class NativeLibraries {
  private NativeLibraries() {}

  static void load() {
    try {
      Loader.loadNativeLibraries();
      // The loader keeps quiet about most failures, so only a native call shows that it worked.
      new MinCostFlow().delete();
    } catch (LinkageError | RuntimeException e) {
      throw new SolverUnavailableException(
          ("the OR-Tools libraries do not load on %s %s (%s); they need a jar built on this"
                  + " platform or with -Pall-platforms, and a temporary folder that has room for"
                  + " them and allows execution")
              .formatted(System.getProperty("os.name"), System.getProperty("os.arch"), e));
    }
  }
}
