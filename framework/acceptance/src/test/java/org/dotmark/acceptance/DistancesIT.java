package org.dotmark.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dotmark.acceptance.UserFolder.Finished;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class DistancesIT {
  private static final String MATRIX =
      """
      squared-euclidean,left.csv,mid.csv,right.csv
      left.csv,0.0,1.0,3.0
      mid.csv,1.0,0.0,2.0
      right.csv,3.0,2.0,0.0
      """;

  @TempDir Path folder;
  private UserFolder user;

  @BeforeEach
  void writeThreeMaps() {
    user = new UserFolder(folder);
    user.write("maps/left.csv", "3,0,0,0\n0,0,0,0\n");
    user.write("maps/mid.csv", "0,5,0,0\n0,0,0,0\n");
    user.write("maps/right.csv", "0,0,0,7\n0,0,0,0\n");
  }

  @Test
  void aFolderGivesAllPairsAndItsOwnMatrixIsNoImage() {
    Finished first = user.dotmark("distances maps --out maps/all.csv --plot map.svg").succeeded();
    assertThat(first.out()).isEmpty();
    assertThat(first.err()).contains("[0/3] pairs");
    assertThat(folder.resolve("maps/all.csv")).hasContent(MATRIX);
    assertThat(folder.resolve("map.svg")).content().contains(">mid.csv<", "W2 distances in pixels");
    assertThat(folder.resolve("cache")).doesNotExist();

    Finished second = user.dotmark("distances maps").succeeded();
    assertThat(second.out()).isEqualTo(MATRIX);
    assertThat(second.err()).contains("skipped maps/all.csv");
  }

  @Test
  void oneAgainstManyKeepsTheOrderAndTellsEqualNamesApart() {
    user.write("other/left.csv", "0,0,0,0\n0,0.5,0,0\n");
    String line = "distances maps/right.csv maps/left.csv --cost manhattan --pixel-size 0.5mm";
    assertThat(user.dotmark(line + " --against", folder.resolve("other")).succeeded().out())
        .isEqualTo("manhattan,other/left.csv\nmaps/right.csv,1.5\nmaps/left.csv,1.0\n");
  }

  @Test
  void realImagesGetTheDistanceThatSolveGives() throws IOException {
    user.write("a.csv", "0.1,0.7,0\n1.3,0.2,0.9\n");
    user.write("b.csv", "4,0,9\n1,8,3\n");
    String json = user.dotmark("solve a.csv b.csv --json").succeeded().out();
    double distance = new ObjectMapper().readTree(json).get("distance").doubleValue();
    assertThat(user.dotmark("distances a.csv b.csv").succeeded().out())
        .contains("\na.csv,0.0," + distance + "\n");
  }

  @Test
  void aBadFileIsNamedBeforeAnyWorkAndTheOldMatrixStays() {
    user.write("maps/z-last.csv", "1,2,3,4\n1,2\n");
    Path old = user.write("out.csv", "old");
    Finished refused = user.dotmark("distances maps --out out.csv");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("z-last.csv").doesNotContain("pairs");
    assertThat(old).hasContent("old");
  }

  @Test
  void anImageIsNotOverwrittenEvenThroughALink() throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("maps"));
    Finished refused = user.dotmark("distances maps --out link/mid.csv");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("would overwrite the image maps/mid.csv");
    assertThat(folder.resolve("maps/mid.csv")).content().startsWith("0,5");
  }

  @Test
  void aFullDiskDoesNotLoseTheMatrix() {
    assumeTrue(Files.isWritable(Path.of("/dev/full")), "needs /dev/full");
    Finished failed = user.dotmark("distances maps --out /dev/full");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out()).isEqualTo(MATRIX);
  }
}
