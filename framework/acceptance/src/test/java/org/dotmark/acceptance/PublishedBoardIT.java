package org.dotmark.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dotmark.ranking.Standing;
import org.dotmark.ranking.Track;
import org.dotmark.results.StoredFiles;
import org.dotmark.results.StoredRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Entry by pull request, on a copy of the published leaderboard. */
class PublishedBoardIT {
  private static final Path PUBLISHED = UserFolder.CHECKOUT.resolve("leaderboard");

  private UserFolder user;

  @BeforeEach
  void copy(@TempDir Path folder) throws IOException {
    user = new UserFolder(folder);
    Files.createDirectories(folder.resolve("leaderboard/submissions"));
    for (String name : List.of("leaderboard.json", "submissions/template.json")) {
      Files.copy(PUBLISHED.resolve(name), folder.resolve("leaderboard").resolve(name));
    }
  }

  @Test
  void theTemplateIsPlacedByItsRunOfEntryAndTheOrganisersFileStaysAsItIs() {
    assertThat(user.dotmark("leaderboard build leaderboard --out site").succeeded().out())
        .containsPattern("template .*official/squared-euclidean/32/exact +provisional place");
    List<Track> tracks = user.tracks("site/leaderboard.json");
    assertThat(tracks).flatMap(Track::standings).noneMatch(Standing::unchecked);
    assertThat(user.folder().resolve("site/index.html")).isNotEmptyFile();

    UserFolder.Finished over = user.dotmark("leaderboard build leaderboard --out leaderboard");
    assertThat(over.status()).isEqualTo(2);
    assertThat(over.err()).contains("would be lost");
    assertThat(user.folder().resolve("leaderboard/leaderboard.json"))
        .hasSameBinaryContentAs(PUBLISHED.resolve("leaderboard.json"));
    assertThat(StoredFiles.readLeaderboard(PUBLISHED.resolve("leaderboard.json")).runs())
        .noneMatch(StoredRun::selfReported);
  }

  @Test
  void aLeaderboardWithOtherRunsIsNotWrittenOver() {
    user.dotmark("run --solvers multiscale --classes Shapes --pairs 1-2 --warm-up 0s --out mine")
        .succeeded();
    UserFolder.Finished build = user.dotmark("leaderboard build leaderboard --out mine");
    assertThat(build.status()).isEqualTo(2);
    assertThat(build.err()).contains("mine/leaderboard.json holds runs that", "delete it");
    assertThat(user.tracks("mine/leaderboard.json")).hasSize(1);
  }

  @Test
  void everyBadFileIsNamedAndNothingIsWritten() throws IOException {
    Path submissions = user.folder().resolve("leaderboard/submissions");
    String entry = UserFolder.read(submissions.resolve("template.json"));
    Files.writeString(
        submissions.resolve("cheap.json"), entry.replaceFirst("\"cost\": ?\\d+", "\"cost\":1"));
    Files.writeString(submissions.resolve("torn.json"), entry.substring(0, 999));
    Files.writeString(submissions.resolve("entry.txt"), entry);
    Files.createSymbolicLink(submissions.resolve("link.json"), Path.of("template.json"));

    UserFolder.Finished build = user.dotmark("leaderboard build leaderboard --out site");

    assertThat(build.status()).isEqualTo(2);
    assertThat(build.err().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("cheap.json", "certified optimum"),
            line -> assertThat(line).contains("entry.txt is not a plain .json file"),
            line -> assertThat(line).contains("link.json is not a plain .json file"),
            line -> assertThat(line).contains("torn.json"));
    assertThat(user.folder().resolve("site")).doesNotExist();
  }
}
