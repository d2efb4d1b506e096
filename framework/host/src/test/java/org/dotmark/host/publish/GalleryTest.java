package org.dotmark.host.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dotmark.data.Suite;
import org.dotmark.data.Suites;
import org.dotmark.host.UsageException;
import org.dotmark.ranking.Leaderboard;
import org.dotmark.ranking.Track;
import org.dotmark.results.JsonFiles;
import org.dotmark.results.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GalleryTest {
  private static final Suite PUBLIC = Suites.generated(Suites.DEFAULT_SEED);
  private static final Suite SECRET = Suites.generated(BigInteger.valueOf(987654321));
  private static final String PNG_IN_BASE64 = "iVBORw0KGgo";

  @TempDir Path folder;

  private static Leaderboard shapesOf(Suite suite) {
    List<Pair> pairs = List.of(new Pair("Shapes", 8, 1, 2));
    Track track =
        new Track(
            "id",
            suite.name(),
            "generated",
            8,
            "manhattan",
            "exact",
            1,
            false,
            "",
            pairs,
            List.of());
    return new Leaderboard(Leaderboard.FORMAT, 1, List.of(track), List.of(), List.of());
  }

  @Test
  void showsTheClassesThatWereRun() {
    assertThat(Gallery.thumbnails(shapesOf(PUBLIC), PUBLIC))
        .containsOnlyKeys("Shapes")
        .allSatisfy((name, pictures) -> assertThat(pictures).hasSize(10));
  }

  @Test
  void showsNothingOfASecretSeedOrOfAnotherSuite() {
    assertThat(Gallery.thumbnails(shapesOf(SECRET), SECRET)).isEmpty();
    assertThat(Gallery.thumbnails(shapesOf(SECRET), PUBLIC)).isEmpty();
  }

  @Test
  void storedLeaderboardOfThePublicSeedNeedsNoData() {
    JsonFiles.write(shapesOf(PUBLIC), folder.resolve("leaderboard.json"));
    Path page = Publisher.writeSite(folder, null, folder.resolve("new/site"), warning -> {});
    assertThat(page).hasFileName("index.html").content().contains("\"Shapes\":[\"" + PNG_IN_BASE64);
  }

  @Test
  void refusesOtherImagesAndAFileAsTheFolder() throws IOException {
    Path file = folder.resolve("leaderboard.json");
    JsonFiles.write(shapesOf(PUBLIC), file);
    Path images = Files.createDirectory(folder.resolve("images"));
    Files.writeString(images.resolve("a.csv"), "1,2\n3,4\n");
    Files.writeString(images.resolve("b.csv"), "4,3\n2,1\n");
    assertThatThrownBy(() -> Publisher.writeSite(file, images.toString(), folder, warning -> {}))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("custom-", PUBLIC.name());
    assertThatThrownBy(() -> Publisher.writeSite(file, null, file, warning -> {}))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("is a file");
    assertThat(folder.resolve("index.html")).doesNotExist();
  }
}
