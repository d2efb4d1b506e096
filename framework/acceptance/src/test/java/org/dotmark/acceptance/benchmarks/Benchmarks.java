package org.dotmark.acceptance.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The benchmarks of bin/benchmark that use the installation. Each prints a Markdown table. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) throws IOException {
    Runs runs = new Runs(Files.createTempDirectory("dotmark-benchmark"), Path.of(args[1]));
    List<String> plugins = List.of(args).subList(2, args.length);
    switch (args[0]) {
      case "peers" -> Peers.measure(runs, plugins);
      case "scaling" -> Scaling.measure(runs);
      case "multiscale" -> MultiscaleTimes.measure(runs, plugins);
      case "manhattan" -> Manhattan.measure(runs, plugins);
      case "euclidean" -> Euclidean.measure(runs, plugins);
      case "accuracy" -> Accuracies.measure(runs, plugins);
      case "twins" -> Ranks.twins(runs, plugins);
      case "family" -> Ranks.family(runs, plugins);
      case "harness" -> Harness.measure(runs);
      default -> throw new IllegalArgumentException(args[0]);
    }
    System.err.println("The runs are in " + runs.folder());
  }
}
