package org.dotmark.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.dotmark.results.JsonFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reading options reach the commands, and distances come in the files' own unit. */
class ReadingIT {
  private UserFolder user;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    user = new UserFolder(folder);
  }

  /** A map of 4 x 5 cells of 0.5 mm, with all its dye in one of them. */
  private static String table(int dyed) {
    StringBuilder text = new StringBuilder("# x [mm], y [mm], heat [K], dye [g]\n");
    for (int cell = 19; cell >= 0; cell--) {
      text.append(cell % 4 * 0.5 + ", " + (cell >> 2) * 0.5 + ", 293, ");
      text.append(cell == dyed ? "7\n" : "0\n");
    }
    return text.toString();
  }

  private JsonNode solve(String flags) throws IOException {
    return JsonFiles.mapper()
        .readTree(user.dotmark("solve a.csv b.csv --json " + flags).succeeded().out());
  }

  @Test
  void tablesAreSolvedInTheirOwnUnit() throws IOException {
    user.write("a.csv", table(0));
    user.write("b.csv", table(19));
    UserFolder.Finished undecided = user.dotmark("solve a.csv b.csv");
    assertThat(undecided.status()).isEqualTo(2);
    assertThat(undecided.err()).contains("--column", "heat [K]", "dye [g]");

    JsonNode json = solve("--column dye");
    assertThat(json.get("distance").asDouble()).isEqualTo(2.5);
    assertThat(json.get("distanceInPixels").asDouble()).isEqualTo(5);
    assertThat(json.get("unit").asText()).isEqualTo("mm");
  }

  @Test
  void aRunStoresItsReadingForTheMergeAndTheSite() {
    user.write("maps/a.csv", table(0));
    user.write("maps/b.csv", table(19));
    user.dotmark("run --data maps --column dye --solvers multiscale --warm-up 0s --out run")
        .succeeded();
    assertThat(user.results("run", "multiscale").get(0).cost()).isEqualByComparingTo("175");

    user.dotmark("leaderboard merge run/results.json --data maps --out board.json").succeeded();
    user.dotmark("leaderboard site board.json --data maps --out site").succeeded();
  }

  @Test
  void missingInvertedAndPaddedPixelsHaveNoMass() throws IOException {
    user.write("a.csv", "0,9,9\n9,nan,9\n");
    user.write("b.csv", "9,9,9,9\n".repeat(2) + "9,9,9,-3e-17\n");
    assertThat(solve("--invert --nan zero --pad --pixel-size 2").get("distance").asDouble())
        .isCloseTo(2 * Math.sqrt(13), within(1e-12));
  }
}
