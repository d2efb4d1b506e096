package org.dotmark.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dotmark.results.Result;
import org.dotmark.results.ResultStatus;
import org.dotmark.results.StoredFiles;
import org.dotmark.testkit.KnownOptima;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** leaderboard/optima.csv is whole, and agrees with other sources. */
class OptimaTableIT {
  private static final Map<String, BigDecimal> TABLE = new HashMap<>();

  @BeforeAll
  static void read() throws IOException {
    List<String> lines = Files.readAllLines(UserFolder.CHECKOUT.resolve("leaderboard/optima.csv"));
    assertThat(lines.get(0)).isEqualTo("groundCost,class,resolution,source,target,cost");
    for (String line : lines.subList(1, lines.size())) {
      int comma = line.lastIndexOf(',');
      assertThat(TABLE.put(line.substring(0, comma), new BigDecimal(line.substring(comma + 1))))
          .as(line)
          .isNull();
    }
  }

  @ParameterizedTest
  @CsvSource({"squared-euclidean, 2250", "manhattan, 2250", "chebyshev, 2250", "euclidean, 1350"})
  void itHasTheInstancesThatTheManualNames(String cost, int count) {
    assertThat(TABLE.keySet()).filteredOn(key -> key.startsWith(cost + ",")).hasSize(count);
  }

  @Test
  void itHasTheManhattanCostThatMatryoshkaIioPublished() {
    assertThat(TABLE.get("manhattan,CauchyDensity,512,1,2")).isEqualTo("6552399994455");
  }

  @Test
  void itsCostsAreInTheOrderThatTheGroundCostsImply() {
    TABLE.forEach(
        (key, cost) -> {
          String instance = key.substring(key.indexOf(','));
          assertThat(cost).as(key).isGreaterThanOrEqualTo(TABLE.get("chebyshev" + instance));
          int side = cost.compareTo(TABLE.get("manhattan" + instance));
          assertThat(key.startsWith("squared") ? side : -side).as(key).isNotNegative();
        });
  }

  @Test
  void itAgreesWithEverySolverOnThePublishedLeaderboard() {
    Set<String> compared = new HashSet<>();
    Path board = UserFolder.CHECKOUT.resolve("leaderboard/leaderboard.json");
    for (var stored : StoredFiles.readLeaderboard(board).runs()) {
      var run = stored.run();
      String cost = run.settings().groundCost();
      for (Result r : run.results()) {
        String key =
            "%s,%s,%s,%s,%s"
                .formatted(cost, r.imageClass(), r.resolution(), r.source(), r.target());
        boolean listed = !cost.equals("euclidean") || r.resolution() <= 128;
        if (listed && run.suite().kind().equals("official") && r.status() == ResultStatus.OPTIMAL) {
          assertThat(r.cost()).as(key).isEqualByComparingTo(TABLE.get(key));
          compared.add(cost);
        }
      }
    }
    assertThat(compared).hasSize(4);
  }

  @Test
  void itAgreesWithAnIndependentTableBesideTheImages() throws IOException {
    Path other = KnownOptima.folder().resolve("optimal-costs.csv");
    assumeTrue(Files.exists(other), "there is no optimal-costs.csv beside the images");
    assertThat(Files.readAllLines(other).stream().skip(1))
        .isNotEmpty()
        .allSatisfy(
            line ->
                assertThat(line)
                    .endsWith(
                        ","
                            + TABLE.get(
                                "squared-euclidean," + line.substring(0, line.lastIndexOf(',')))));
  }
}
