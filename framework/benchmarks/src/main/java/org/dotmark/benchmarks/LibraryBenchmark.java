package org.dotmark.benchmarks;

import static org.dotmark.benchmarks.BenchmarkRuns.print;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dotmark.masses.MassScaling;
import org.dotmark.masses.RawMasses;
import org.dotmark.model.Grid;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.transport.multiscale.MultiscaleMethod;

/** What a Python call and the distances command add to the bare solver's time, at 32. */
final class LibraryBenchmark {
  private static final Path LAUNCHER = BenchmarkRuns.INSTALLATION.resolve("bin/dotmark");
  private static final int SIDE = 32;
  private static final int ROUNDS = 50;

  /** The bare solver is timed on one pair in so many. */
  private static final int SAMPLING = 17;

  private record Usage(double seconds, double cpuSeconds, long peakKib, int liveMib) {}

  private LibraryBenchmark() {}

  /** Optionally takes fewer images than 200. */
  static void measure(BenchmarkRuns runs, List<String> arguments)
      throws IOException, InterruptedException {
    Path folder = runs.folder();
    List<Path> official = imagesIn(runs.data().toAbsolutePath());
    timeCalls(InstalledWheel.in(folder.resolve("python")), official);

    List<Path> images = new ArrayList<>(official);
    for (int seed = 1; seed <= 2; seed++) {
      Path out = folder.resolve("seed" + seed);
      run(List.of("data", "generate", "--resolutions", SIDE, "--seed", seed, "--out", out));
      images.addAll(imagesIn(out));
    }
    int count = arguments.isEmpty() ? 200 : Integer.parseInt(arguments.get(0));
    print(
        "%n| Images | Pairs | Solver / cores, s | `distances`, s | Ratio | CPU, s | Peak, MiB |"
            + " Live heap, MiB |");
    print("|--:|--:|--:|--:|--:|--:|--:|--:|");
    timeMatrix(IntStream.range(0, count).mapToObj(i -> images.get(i * 200 / count)).toList());
  }

  private static void timeCalls(InstalledWheel python, List<Path> official) throws IOException {
    List<Path> files =
        official.stream().filter(file -> file.toString().matches(".*_100[12]\\.csv")).toList();
    print("| Arrays | Solver, ms | `dotmark.distance`, ms | Added, ms |%n|---|--:|--:|--:|");
    timeCalls(python, files, "int64", 1);
    timeCalls(python, files, "float64", 7);
  }

  /** Python and the bare solver take turns, so that a change in the machine's speed hits both. */
  private static void timeCalls(InstalledWheel python, List<Path> files, String dtype, int divisor)
      throws IOException {
    List<Grid> images = read(files, divisor);
    List<Object> arguments = new ArrayList<>(List.of(divisor));
    arguments.addAll(files);
    Process process = python.script("time_calls.py", arguments).start();
    double[][] calls = new double[images.size() / 2][ROUNDS];
    double[][] solves = new double[calls.length][ROUNDS];
    try (Writer turns = process.outputWriter();
        BufferedReader replies = process.inputReader()) {
      // The second half of the rounds overwrites the first, which is the warm-up.
      for (int round = 0; round < 2 * ROUNDS; round++) {
        turns.append('\n').flush();
        String[] seconds = replies.readLine().split(" ", -1);
        for (int pair = 0; pair < calls.length; pair++) {
          calls[pair][round % ROUNDS] = Double.parseDouble(seconds[pair]);
          solves[pair][round % ROUNDS] =
              solverSeconds(images.get(2 * pair), images.get(2 * pair + 1));
        }
      }
    }
    double call = 1e3 * meanOfMedians(calls);
    double solver = 1e3 * meanOfMedians(solves);
    print("| `%s` | %.2f | %.2f | %.2f |", dtype, solver, call, call - solver);
  }

  private static double meanOfMedians(double[][] times) {
    return Arrays.stream(times)
        .mapToDouble(ofPair -> Arrays.stream(ofPair).sorted().toArray()[ROUNDS / 2])
        .average()
        .orElseThrow();
  }

  private static void timeMatrix(List<Path> files) throws IOException, InterruptedException {
    List<Grid> images = read(files, 1);
    int pairs = 0;
    List<Double> sample = new ArrayList<>();
    for (int row = 0; row < images.size(); row++) {
      for (int column = row + 1; column < images.size(); column++) {
        if (pairs++ % SAMPLING == 0) {
          sample.add(solverSeconds(images.get(row), images.get(column)));
        }
      }
    }
    double each = sample.stream().mapToDouble(seconds -> seconds).average().orElseThrow();
    double ideal = each * pairs / Runtime.getRuntime().availableProcessors();
    Usage usage = run(Stream.concat(Stream.of("distances"), files.stream()).toList());
    print(
        "| %d | %,d | %.1f | %.1f | %.2f | %.1f | %d | %d |",
        files.size(),
        pairs,
        ideal,
        usage.seconds,
        usage.seconds / ideal,
        usage.cpuSeconds,
        usage.peakKib / 1024,
        usage.liveMib);
  }

  private static double solverSeconds(Grid source, Grid target) {
    Problem problem = new Problem(source, target, GroundCost.SQUARED_EUCLIDEAN);
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    MultiscaleMethod.solve(problem);
    return (clock.getCurrentThreadCpuTime() - start) / 1e9;
  }

  /** Runs the installed command as a whole process. The launcher becomes the JVM, by exec. */
  private static Usage run(List<?> arguments) throws IOException, InterruptedException {
    ProcessBuilder command = new ProcessBuilder(LAUNCHER.toString());
    arguments.forEach(argument -> command.command().add(argument.toString()));
    command.environment().put("DOTMARK_OPTS", "-Xlog:gc:stderr");
    Path log = Files.createTempFile("dotmark-benchmark", ".txt");
    command.redirectOutput(ProcessBuilder.Redirect.DISCARD).redirectError(log.toFile());
    long start = System.nanoTime();
    Process process = command.start();
    Duration cpu = Duration.ZERO;
    long peakKib = 0;
    while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
      cpu = process.info().totalCpuDuration().orElse(cpu);
      peakKib = Math.max(peakKib, peakKib(process));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    String messages = Files.readString(log);
    Files.delete(log);
    if (process.exitValue() != 0) {
      throw new IOException(messages);
    }
    int liveMib =
        Pattern.compile("->(\\d+)M")
            .matcher(messages)
            .results()
            .mapToInt(afterCollection -> Integer.parseInt(afterCollection.group(1)))
            .max()
            .orElse(0);
    return new Usage(seconds, cpu.toMillis() / 1e3, peakKib, liveMib);
  }

  private static long peakKib(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException justEnded) {
      return 0;
    }
  }

  private static List<Path> imagesIn(Path data) throws IOException {
    try (Stream<Path> files = Files.walk(data.resolve("Data").toRealPath())) {
      return files.filter(file -> file.toString().contains("data" + SIDE + "_")).sorted().toList();
    }
  }

  /** Returns the images as the solver gets them after their values were divided. */
  private static List<Grid> read(List<Path> files, int divisor) throws IOException {
    List<Grid> images = new ArrayList<>();
    for (Path file : files) {
      RawMasses masses =
          RawMasses.of(
              Arrays.stream(Files.readString(file).strip().split("[,\\s]+", -1))
                  .mapToDouble(value -> Double.parseDouble(value) / divisor)
                  .toArray());
      MassScaling scaling = MassScaling.of(divisor == 1 ? masses.wholeTotal() : 0);
      images.add(new Grid(SIDE, SIDE, scaling.apply(masses)));
    }
    return images;
  }
}
