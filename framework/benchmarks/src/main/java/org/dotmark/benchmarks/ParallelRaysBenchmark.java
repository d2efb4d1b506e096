package org.dotmark.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.dotmark.files.ImagePair;
import org.dotmark.model.Answer;
import org.dotmark.model.Grid;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;
import org.dotmark.referee.Referee;
import org.dotmark.referee.Verdict;
import org.dotmark.transport.euclidean.EuclideanMethod;

/**
 * The exact Euclidean solver on ramps and shifted copies, for which many plans are optimal, beside
 * pair 1-2 of the official classes. All have the same number of pixels, and get one thread.
 */
final class ParallelRaysBenchmark {
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "side", "256",
          "classes", String.join(",", FirstPairs.CLASSES),
          "image", "ClassicImages",
          "inputs", "ramps,padded,wrapped",
          "shifts", "3:0,4:4,5:3");

  private static final int STRIP = 16;
  private static final int WARM_UP_SIDE = 128;

  private final BenchmarkRuns runs;
  private final BenchmarkOptions options;
  private final int side;

  private ParallelRaysBenchmark(BenchmarkRuns runs, List<String> arguments) {
    this.runs = runs;
    options = new BenchmarkOptions(DEFAULTS, arguments);
    side = Integer.parseInt(options.get("side"));
  }

  static void measure(BenchmarkRuns runs, List<String> arguments) {
    new ParallelRaysBenchmark(runs, arguments).print();
  }

  private void print() {
    Map<String, Problem> inputs = inputs();
    EuclideanMethod.solve(official(options.get("image"), WARM_UP_SIDE));
    BenchmarkRuns.print("| Images | Seconds | Passes | Pivots for each pixel |");
    BenchmarkRuns.print("|---|--:|--:|--:|");
    double logs = 0;
    for (String name : options.list("classes")) {
      logs += Math.log(row("`" + name + "` 1-2", official(name, side)));
    }
    if (!options.list("classes").isEmpty()) {
      double mean = Math.exp(logs / options.list("classes").size());
      BenchmarkRuns.print("| Their geometric mean | %.2f | | |", mean);
    }
    inputs.forEach(ParallelRaysBenchmark::row);
  }

  private static double row(String name, Problem problem) {
    long start = System.nanoTime();
    Answer answer = EuclideanMethod.solve(problem);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!(Referee.judge(problem, answer) instanceof Verdict.Optimal)) {
      throw new IllegalStateException("not proved optimal: " + name);
    }
    BenchmarkRuns.print(
        "| %s | %.2f | %d | %.1f |",
        name,
        seconds,
        answer.counters().get("iterations"),
        (double) answer.counters().getOrDefault("pivots", 0L) / problem.pixels());
    return seconds;
  }

  private Map<String, Problem> inputs() {
    Map<String, Problem> inputs = new LinkedHashMap<>();
    for (String kind : options.list("inputs")) {
      switch (kind) {
        case "ramps" -> addRamps(inputs);
        case "padded", "wrapped" -> addShifts(kind, inputs);
        default -> throw new IllegalArgumentException("no inputs " + kind);
      }
    }
    return inputs;
  }

  private void addRamps(Map<String, Problem> inputs) {
    int length = Math.min(Grid.MAX_SIDE, side * side / STRIP);
    int across = side * side / length;
    Random random = new Random(1);
    inputs.put("Ramp of " + length + " × " + across, mirrored(length, across, (x, y) -> x + 1));
    inputs.put(
        "Noisy ramp of " + across + " × " + length,
        mirrored(across, length, (x, y) -> 10 * y + random.nextInt(1000)));
    inputs.put("Diagonal ramp", mirrored(side, side, (x, y) -> x + y + 1));
  }

  /** A padded image is emptied where a shift would move its mass over the border. */
  private void addShifts(String kind, Map<String, Problem> inputs) {
    Grid original = official(options.get("image"), side).source();
    for (String shift : options.list("shifts")) {
      int right = Integer.parseInt(shift.split(":", 2)[0]);
      int down = Integer.parseInt(shift.split(":", 2)[1]);
      IntBinaryOperator mass =
          (x, y) ->
              kind.equals("padded") && (x + right >= side || y + down >= side)
                  ? 0
                  : Math.toIntExact(original.mass(y * side + x));
      IntBinaryOperator moved =
          (x, y) -> mass.applyAsInt(Math.floorMod(x - right, side), Math.floorMod(y - down, side));
      inputs.put(
          "Shift by (%d, %d), %s".formatted(right, down, kind),
          new Problem(image(side, side, mass), image(side, side, moved), GroundCost.EUCLIDEAN));
    }
  }

  private Problem official(String name, int size) {
    ImagePair images =
        ImagePair.read(runs.image(name, size, 1), runs.image(name, size, 2), System.err::println);
    return new Problem(images.source(), images.target(), GroundCost.EUCLIDEAN);
  }

  private static Problem mirrored(int width, int height, IntBinaryOperator mass) {
    Grid source = image(width, height, mass);
    int last = width * height - 1;
    Grid target = image(width, height, (x, y) -> (int) source.mass(last - y * width - x));
    return new Problem(source, target, GroundCost.EUCLIDEAN);
  }

  private static Grid image(int width, int height, IntBinaryOperator mass) {
    long[] masses = new long[width * height];
    for (int pixel = 0; pixel < masses.length; pixel++) {
      masses[pixel] = mass.applyAsInt(pixel % width, pixel / width);
    }
    return new Grid(width, height, masses);
  }
}
