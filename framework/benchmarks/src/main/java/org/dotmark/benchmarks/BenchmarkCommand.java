package org.dotmark.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Lists the benchmarks, and runs the one that is named. Each prints a Markdown table. */
public final class BenchmarkCommand {
  /** One benchmark's work. It gets the arguments after its name and after DATA. */
  interface Measurement {
    void measure(BenchmarkRuns runs, List<String> arguments) throws Exception;
  }

  /** Its usage starts with its name, and goes on with DATA if it needs the official images. */
  private record Benchmark(String usage, String summary, Measurement measurement) {
    String word(int index) {
      String[] words = usage.split(" ", -1);
      return index < words.length ? words[index] : "";
    }
  }

  private final List<Benchmark> benchmarks = new ArrayList<>();

  private BenchmarkCommand() {
    add(
        "peers DATA PLUGINS [sizes=32,64,128] [forks=2]",
        "multiscale beside the solvers in the folder PLUGINS",
        PeerBenchmark::measure);
    add(
        "scaling DATA",
        "multiscale at 256 and 512, and the referee",
        (runs, none) -> ScalingBenchmark.measure(runs));
    add(
        "cores DATA SOLVER SIZES [classes=A,B] [accuracy=1e-2] [earlier=JAR] [hard=SEED]",
        "a solver on one CPU and on two, beside an earlier jar of it",
        CoresBenchmark::measure);
    add(
        "manhattan DATA EXAMPLES [RUN FLAGS...]",
        "grid-flow beside LEMON, and its referee",
        ManhattanBenchmark::measure);
    add(
        "euclidean DATA PEER [sizes=128,256] [classes=A,B] [large=A]",
        "ray-flow beside Spatial-KWD, in the plugin folder PEER",
        EuclideanBenchmark::measure);
    add(
        "rays DATA [side=256] [classes=A,B] [inputs=ramps,padded,wrapped] [shifts=3:0] [image=A]",
        "ray-flow on ramps and shifted copies, beside the official images",
        ParallelRaysBenchmark::measure);
    add(
        "clouds [sizes=256,4096] [classes=A,B] [costs=A,B] [tables=A,B] [pot=16384] [python=PATH]",
        "cloud-flow beside POT and the referee",
        CloudBenchmark::measure);
    add("accuracy DATA [accuracy=1e-2]", "sinkhorn beside POT's", AccuracyBenchmark::measure);
    add(
        "twins DATA RUNS [RUN FLAGS...]",
        "the ranks of a solver, its twin and a slower copy",
        RankBenchmark::twins);
    add(
        "family DATA RUNS [RUN FLAGS...]",
        "the ranks of the five simplex-family solvers",
        RankBenchmark::family);
    add(
        "harness DATA [parts=overhead,solve,spread,generate]",
        "overhead, spread, solve and data generate",
        HarnessBenchmark::measure);
    add(
        "library DATA [IMAGES]",
        "a Python call, and distances on 200 images",
        LibraryBenchmark::measure);
    add(
        "sealed DATA [setups=1,2] [seeds=4] [pairs=1-2,3-4] [warm-up=300ms]",
        "the check of open against sealed speed, on honest and on storing solvers",
        SealedCheckBenchmark::measure);
    add(
        "referee DATA",
        "checking an answer on one thread and on two, beside finding it",
        (runs, none) -> RefereeBenchmark.measure(runs));
    add("merge", "a merge of 200,000 results", (runs, none) -> MergeBenchmark.measure(runs));
    add(
        "site",
        "a site of 20,000 results, in Chromium",
        (runs, none) -> SiteBenchmark.measure(runs));
  }

  private void add(String usage, String summary, Measurement measurement) {
    benchmarks.add(new Benchmark(usage, summary, measurement));
  }

  public static void main(String[] args) throws Exception {
    System.exit(new BenchmarkCommand().run(List.of(args)));
  }

  private int run(List<String> words) throws Exception {
    for (Benchmark benchmark : benchmarks) {
      if (words.isEmpty() || !benchmark.word(0).equals(words.get(0))) {
        continue;
      }
      boolean needsData = benchmark.word(1).equals("DATA");
      if (needsData && (words.size() < 2 || !Files.isDirectory(Path.of(words.get(1), "Data")))) {
        return usage(List.of(benchmark));
      }
      Path folder = Files.createTempDirectory("dotmark-benchmark");
      BenchmarkRuns runs = new BenchmarkRuns(folder, needsData ? Path.of(words.get(1)) : folder);
      benchmark.measurement.measure(runs, words.subList(needsData ? 2 : 1, words.size()));
      System.err.println("Its files are in " + folder);
      return 0;
    }
    return usage(benchmarks);
  }

  private static int usage(List<Benchmark> shown) {
    System.err.println("Usage:");
    shown.forEach(
        each -> System.err.printf("  bin/benchmark %s%n      %s%n", each.usage, each.summary));
    System.err.println("DATA is the folder that holds the official Data/.");
    return 2;
  }
}
