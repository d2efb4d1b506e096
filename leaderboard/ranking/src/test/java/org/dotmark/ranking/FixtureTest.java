package org.dotmark.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dotmark.results.JsonFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that release 1.0.0 wrote. They never change, and every later release must open them. */
class FixtureTest {
  private static final Path RESULTS = Path.of("src/test/resources/version-1/results.json");
  private static final Path SUBMISSION = RESULTS.resolveSibling("submission.json");
  private static final Path LEADERBOARD = RESULTS.resolveSibling("leaderboard.json");

  @TempDir Path folder;

  @Test
  void eachIsReadWithNothingLost() throws IOException {
    Map<Path, Object> opened =
        Map.of(
            RESULTS, Leaderboards.readRun(RESULTS),
            SUBMISSION, Submission.read(SUBMISSION),
            LEADERBOARD, Leaderboards.read(LEADERBOARD));
    for (Path file : opened.keySet()) {
      Path copy = folder.resolve(file.getFileName());
      JsonFiles.write(opened.get(file), copy);
      assertThat(copy).hasSameTextualContentAs(file);
    }
  }

  @Test
  void runsKeepTheirIdsAndTheirRanking() {
    Path merged = folder.resolve("merged.json");
    Merge.into(merged, List.of(SUBMISSION, LEADERBOARD, RESULTS), List.of(), Evidence.NONE);
    assertThat(merged).hasSameTextualContentAs(LEADERBOARD);
  }
}
