package org.dotmark.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dotmark.acceptance.solvers.StallingSolvers;
import org.dotmark.ranking.Standing;
import org.dotmark.results.Result;
import org.dotmark.results.ResultStatus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run says how long it could take, and spends no time on a solver that keeps timing out. */
class SparingIT {
  private static final String RUN =
      "run --plugins loop.jar --solvers loop --resolutions 8,16 --classes Shapes --warm-up 0s"
          + " --timeout 100ms --out out --pairs ";

  private UserFolder user;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    user = new UserFolder(folder);
    new TestJar(StallingSolvers.Loop.class).writeTo(user, "loop.jar");
  }

  private List<ResultStatus> at(int resolution) {
    return user.results("out").results().stream()
        .filter(result -> result.resolution() == resolution)
        .map(Result::status)
        .toList();
  }

  @Test
  void twoTimeoutsSpareNothingAndThreeDoUntilAllAreAskedFor() throws IOException {
    assertThat(user.dotmark(RUN + "1-2,3-4").succeeded().err())
        .contains("4 attempts to make: 1 solver on 4 instances.")
        .doesNotContain("left at this pace");
    assertThat(at(16)).containsExactly(ResultStatus.TIMEOUT, ResultStatus.TIMEOUT);

    UserFolder.Finished spared = user.dotmark(RUN + "1-2,3-4,5-6").succeeded();
    assertThat(spared.err()).contains("2 attempts to make");
    assertThat(spared.out()).contains("spared: it timed out on most instances at 8");
    assertThat(at(16))
        .containsExactly(ResultStatus.TIMEOUT, ResultStatus.TIMEOUT, ResultStatus.SPARED);
    Standing standing = user.tracks("out/leaderboard.json").get(1).standings().get(0);
    assertThat(standing.rank()).isNull();
    assertThat(standing.score()).isNull();
    assertThat(JsonSchemas.violations("results", user.folder().resolve("out/results.json")))
        .isEmpty();

    String journal = UserFolder.read(user.folder().resolve("out/journal.jsonl"));
    assertThat(user.dotmark(RUN + "1-2,3-4,5-6").succeeded().err()).doesNotContain("to make");
    assertThat(user.folder().resolve("out/journal.jsonl")).hasContent(journal);

    user.dotmark(RUN + "1-2,3-4,5-6 --attempt-all").succeeded();
    assertThat(at(16)).hasSize(3).containsOnly(ResultStatus.TIMEOUT);
  }
}
