package org.dotmark.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the project quotes of the published leaderboard is what leaderboard/figures.py writes. */
class PublishedFiguresIT {
  @Test
  void theManualAndTheCompetitionsAreInStepAndAnEditIsFoundAndUndone(@TempDir Path folder) {
    UserFolder user = new UserFolder(folder);
    String copy =
        """
        root='%s'; mkdir leaderboard && cp -R "$root/README.md" "$root/docs" . &&
        cp -R "$root"/leaderboard/figures.py "$root"/leaderboard/leaderboard.json \\
          "$root"/leaderboard/competitions leaderboard""";
    user.shell(copy.formatted(UserFolder.CHECKOUT)).succeeded();
    user.shell("leaderboard/figures.py --check").succeeded();

    String readme = UserFolder.read(folder.resolve("README.md"));
    user.write("README.md", readme.replace("| `multiscale` | ", "| `multiscale` | 1"));
    user.write("leaderboard/competitions/gone.yaml", "formatVersion: 3");
    UserFolder.Finished check = user.shell("leaderboard/figures.py --check");
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.err()).contains("README.md", "gone.yaml").doesNotContain("paper.md");

    user.shell("leaderboard/figures.py").succeeded();
    assertThat(UserFolder.read(folder.resolve("README.md"))).isEqualTo(readme);
    assertThat(folder.resolve("leaderboard/competitions/gone.yaml")).doesNotExist();
  }
}
