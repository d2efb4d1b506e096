package org.dotmark.testkit;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dotmark.model.Grid;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;

/**
 * The official problems of leaderboard/optima.csv, with the squared Euclidean cost. The images come
 * from the folder named by DOTMARK_DATA. Without that variable the calling test is skipped.
 */
public final class KnownOptima {
  private KnownOptima() {}

  /** One line of the table. */
  public record Known(String imageClass, int resolution, int source, int target, BigInteger cost) {
    /** Loads the images. */
    public Problem problem() {
      return new Problem(image(source), image(target), GroundCost.SQUARED_EUCLIDEAN);
    }

    private Grid image(int number) {
      String file = "Data/" + imageClass + "/data" + resolution + "_" + (1000 + number) + ".csv";
      long[] masses =
          lines(folder().resolve(file)).stream()
              .flatMap(line -> Arrays.stream(line.split(",", -1)))
              .mapToLong(Long::parseLong)
              .toArray();
      return new Grid(resolution, resolution, masses);
    }
  }

  /** Returns the folder that holds Data/. */
  public static Path folder() {
    String folder = System.getenv("DOTMARK_DATA");
    return folder == null ? abort("set DOTMARK_DATA to test on official images") : Path.of(folder);
  }

  /** Returns all 450 problems at a resolution. */
  public static List<Known> at(int resolution) {
    Path table =
        Stream.iterate(Path.of("").toAbsolutePath(), folder -> folder != null, Path::getParent)
            .map(folder -> folder.resolve("leaderboard/optima.csv"))
            .filter(Files::exists)
            .findFirst()
            .orElseThrow();
    return lines(table).stream()
        .filter(line -> line.startsWith(GroundCost.SQUARED_EUCLIDEAN.id() + ","))
        .map(line -> line.split(",", -1))
        .map(
            cells ->
                new Known(
                    cells[1],
                    Integer.parseInt(cells[2]),
                    Integer.parseInt(cells[3]),
                    Integer.parseInt(cells[4]),
                    new BigInteger(cells[5])))
        .filter(known -> known.resolution() == resolution)
        .toList();
  }

  /** Returns pair 1-2 of each class. */
  public static List<Known> firstPairs(int resolution) {
    return at(resolution).stream().filter(k -> k.source() == 1 && k.target() == 2).toList();
  }

  private static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
