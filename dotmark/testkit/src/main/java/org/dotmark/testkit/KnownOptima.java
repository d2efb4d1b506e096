package org.dotmark.testkit;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.dotmark.model.Grid;
import org.dotmark.model.GroundCost;
import org.dotmark.model.Problem;

/**
 * The official problems with known optima, from the folder named by DOTMARK_DATA. Without that
 * variable the calling test is skipped.
 */
public final class KnownOptima {
  private KnownOptima() {}

  /** One line of optimal-costs.csv. */
  public record Known(String imageClass, int resolution, int source, int target, BigInteger cost) {
    /** Loads the images. */
    public Problem problem() {
      return new Problem(image(source), image(target), GroundCost.SQUARED_EUCLIDEAN);
    }

    private Grid image(int number) {
      String file = "Data/" + imageClass + "/data" + resolution + "_" + (1000 + number) + ".csv";
      long[] masses =
          lines(file).stream()
              .flatMap(line -> Arrays.stream(line.split(",", -1)))
              .mapToLong(Long::parseLong)
              .toArray();
      return new Grid(resolution, resolution, masses);
    }
  }

  /** Returns the folder that holds Data/ and optimal-costs.csv. */
  public static Path folder() {
    String folder = System.getenv("DOTMARK_DATA");
    return folder == null ? abort("set DOTMARK_DATA to test on official images") : Path.of(folder);
  }

  /** Returns every known optimum at a resolution. */
  public static List<Known> at(int resolution) {
    return lines("optimal-costs.csv").stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(
            cells ->
                new Known(
                    cells[0],
                    Integer.parseInt(cells[1]),
                    Integer.parseInt(cells[2]),
                    Integer.parseInt(cells[3]),
                    new BigInteger(cells[4])))
        .filter(known -> known.resolution() == resolution)
        .toList();
  }

  /** Returns pair 1-2 of each class. */
  public static List<Known> firstPairs(int resolution) {
    return at(resolution).stream().filter(k -> k.source() == 1 && k.target() == 2).toList();
  }

  private static List<String> lines(String file) {
    try {
      return Files.readAllLines(folder().resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
