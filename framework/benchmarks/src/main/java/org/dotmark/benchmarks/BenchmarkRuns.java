package org.dotmark.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dotmark.results.JsonFiles;
import org.dotmark.results.Result;
import org.jspecify.annotations.Nullable;

/** Runs the installation on the official images, exactly as a user's shell would. */
record BenchmarkRuns(Path folder, Path data) {
  static final Path CHECKOUT =
      Path.of(System.getProperty("dotmark.checkout", ".")).toAbsolutePath().normalize();
  static final Path INSTALLATION = CHECKOUT.resolve("framework/distribution/target/dotmark");

  /** Returns the results of a fresh run with the given flags. */
  List<Result> run(String flags, List<String> plugins) throws IOException {
    Path out = Files.createTempDirectory(folder, "run");
    List<String> arguments = new ArrayList<>(List.of("run", "--data", data.toString()));
    arguments.addAll(List.of("--out", out.toString()));
    arguments.addAll(List.of(flags.split(" ", -1)));
    plugins.forEach(place -> arguments.addAll(List.of("--plugins", place)));
    seconds(arguments);
    return JsonFiles.readResults(out.resolve("results.json")).results();
  }

  /** Returns the time of one command as a whole process. */
  double seconds(List<String> arguments) throws IOException {
    ProcessBuilder command = new ProcessBuilder(INSTALLATION.resolve("bin/dotmark").toString());
    command.command().addAll(arguments);
    command.redirectOutput(ProcessBuilder.Redirect.DISCARD);
    command.redirectError(ProcessBuilder.Redirect.INHERIT);
    long start = System.nanoTime();
    if (command.start().onExit().join().exitValue() != 0) {
      throw new IOException("failed: dotmark " + String.join(" ", arguments));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  Path image(String imageClass, int resolution, int number) {
    return data.resolve("Data/%s/data%s_%s.csv".formatted(imageClass, resolution, 1000 + number));
  }

  /** Returns NaN unless every result counts, since a mean of the others would flatter. */
  static double geometricMean(List<Result> results) {
    return Math.exp(
        results.stream()
            .mapToDouble(
                result -> result.status().solved() ? Math.log(result.seconds()) : Double.NaN)
            .average()
            .orElse(Double.NaN));
  }

  static void print(String format, @Nullable Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
