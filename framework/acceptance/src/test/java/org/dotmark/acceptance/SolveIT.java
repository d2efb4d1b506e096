package org.dotmark.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.dotmark.results.JsonFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All mass moves 3 columns and 4 rows, so each distance is known. */
class SolveIT {
  private UserFolder user;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    user = new UserFolder(folder);
    user.write("a.csv", "7,0,0,0\n" + "0,0,0,0\n".repeat(4));
    user.write("b.csv", "0,0,0,0\n".repeat(4) + "0,0,0,7\n");
  }

  @ParameterizedTest
  @CsvSource({
    "squared-euclidean, 5, multiscale",
    "manhattan, 7, grid-flow",
    "chebyshev, 4, grid-flow",
    "euclidean, 5, ray-flow"
  })
  void picksASolverThatHasTheCost(String cost, double distance, String solver) throws IOException {
    JsonNode json =
        JsonFiles.mapper()
            .readTree(user.dotmark("solve a.csv b.csv --json --cost", cost).succeeded().out());
    assertThat(json.get("status").asText()).isEqualTo("optimal");
    assertThat(json.get("distance").asDouble()).isEqualTo(distance);
    assertThat(json.get("solver").asText()).isEqualTo(solver);
  }

  @Test
  void writesThePlanAndThePlot() throws IOException {
    assertThat(user.dotmark("solve a.csv b.csv --plan plan.csv --plot plot.png").succeeded().out())
        .contains("5 pixels", "certified");
    assertThat(user.folder().resolve("plan.csv"))
        .hasContent("source_row,source_column,target_row,target_column,mass\n0,0,4,3,7\n");
    assertThat(ImageIO.read(user.folder().resolve("plot.png").toFile()).getWidth()).isPositive();
  }

  @Test
  void aSolverWithoutTheCostIsAFailure() {
    UserFolder.Finished solve =
        user.dotmark("solve a.csv b.csv --solver multiscale --cost manhattan --json");
    assertThat(solve.status()).isEqualTo(1);
    assertThat(solve.out()).contains("\"status\":\"unsupported\"", "\"distance\":null");
  }

  @Test
  void badInputIsRefusedAndNoImageIsOverwritten() {
    user.write("negative.csv", "1,2\n3,-4\n");
    UserFolder.Finished negative = user.dotmark("solve negative.csv b.csv");
    assertThat(negative.status()).isEqualTo(2);
    assertThat(negative.err()).contains("negative.csv", "row 2", "column 2");
    assertThat(user.dotmark("solve a.csv b.csv --plan ./b.csv").status()).isEqualTo(2);
    assertThat(user.folder().resolve("b.csv")).content().endsWith("0,0,0,7\n");
  }
}
