package org.dotmark.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.dotmark.ranking.Leaderboards;
import org.dotmark.results.JsonFiles;
import org.dotmark.results.Result;
import org.dotmark.results.ResultBuilder;
import org.dotmark.results.RunResults;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A reader checks an organiser's leaderboard of a secret seed, and one of official images. */
class VerifyIT {
  private static final String SEED = "918273645546372819";

  @TempDir static Path folder;
  private static UserFolder user;

  @BeforeAll
  static void runOnASecretSeed() {
    user = new UserFolder(folder);
    user.write("seed", SEED);
    user.write("wrong-seed", SEED + "1");
    user.dotmark(
            "run --seed-file seed --solvers multiscale --resolutions 8 --classes Shapes --pairs 1-2,3-4 --warm-up 0s --out out")
        .succeeded();
  }

  private static String mismatches(String line) {
    UserFolder.Finished verify = user.dotmark("verify " + line);
    assertThat(verify.status()).as(verify.out() + verify.err()).isEqualTo(1);
    return verify.out();
  }

  /** Writes the leaderboard that an organiser would get from edited results. */
  private static void forge(String file, UnaryOperator<ResultBuilder> edit) {
    RunResults run = user.results("out");
    List<Result> edited =
        run.results().stream()
            .map(ResultBuilder::builder)
            .map(edit)
            .map(ResultBuilder::build)
            .toList();
    JsonFiles.write(Leaderboards.of(run.withResults(edited)), folder.resolve(file));
  }

  @Test
  void aLeaderboardOfOfficialImagesPassesWithoutThem() {
    Path submission = UserFolder.CHECKOUT.resolve("leaderboard/submissions/template.json");
    user.dotmark("leaderboard merge --out official.json", submission).succeeded();
    assertThat(user.dotmark("verify official.json").succeeded().out())
        .contains("follow from the results", "on 60 instances agree with optima");
  }

  @Test
  void aWrongSeedGivesStatus1WhereverALeaderboardIsChecked() {
    assertThat(mismatches("out --seed-file wrong-seed"))
        .contains("wrong-seed is not that of any run")
        .doesNotContain(SEED);
    assertThat(user.dotmark("leaderboard site out --seed-file wrong-seed --out site").status())
        .isEqualTo(1);
    assertThat(
            user.dotmark("leaderboard merge out --seed-file wrong-seed --out board.json").status())
        .isEqualTo(1);
    assertThat(folder.resolve("board.json")).doesNotExist();
  }

  @Test
  void anEditedRunIsAMismatchAndNoBadInput() {
    user.write(
        "edited.json",
        UserFolder.read(folder.resolve("out/leaderboard.json"))
            .replace("\"complete\": true", "\"complete\": false"));
    assertThat(mismatches("edited.json")).contains("was edited");
  }

  @Test
  void costsThatWereForgedThroughoutAreFoundWithTheSeed() {
    forge("cheap.json", result -> result.cost(BigDecimal.TEN));
    assertThat(user.dotmark("verify cheap.json").succeeded().out())
        .containsPattern("not checked +2 instances of the suite");
    assertThat(mismatches("cheap.json --seed-file seed")).contains("is listed as 10, but is");
  }

  @Test
  void timesThatWereForgedThroughoutAreFoundByRunningAgain() throws IOException {
    forge("fast.json", result -> result.seconds(2e-5).cpuSeconds(0.0));
    Files.createDirectories(folder.resolve("none"));
    assertThat(mismatches("fast.json --seed-file seed --plugins none"))
        .containsPattern("multiscale is now \\d+ times as slow");
  }
}
