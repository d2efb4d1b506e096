package org.dotmark.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.dotmark.ranking.Leaderboards;
import org.dotmark.ranking.Track;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The times in the manual are the scores of the published leaderboard. */
class PublishedFiguresIT {
  private static final List<Track> TRACKS =
      Leaderboards.read(UserFolder.CHECKOUT.resolve("leaderboard/leaderboard.json")).tracks();

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/leaderboard.md"})
  void eachRowOfTheTableOfTimesIsTheLeaderboards(String page) {
    assertThat(
            UserFolder.read(UserFolder.CHECKOUT.resolve(page))
                .lines()
                .dropWhile(line -> !line.startsWith("| Cost | Solver | 32 |"))
                .skip(2)
                .takeWhile(line -> line.startsWith("|")))
        .isNotEmpty()
        .allSatisfy(
            line -> {
              String[] cells = line.replaceAll("[`* ]", "").split("\\|", -1);
              for (int size = 0; size < 5; size++) {
                assertThat(cells[3 + size])
                    .as(line)
                    .isEqualTo(milliseconds(cells[1], cells[2], 32 << size));
              }
            });
  }

  private static String milliseconds(String cost, String solver, int resolution) {
    return TRACKS.stream()
        .filter(track -> track.main() && track.accuracy() == null)
        .filter(track -> track.groundCost().equals(cost) && track.resolution() == resolution)
        .flatMap(track -> track.standings().stream())
        .filter(standing -> standing.label().equals(solver))
        .map(standing -> new BigDecimal(1000 * standing.score().value(), new MathContext(3)))
        .map(time -> String.format(Locale.ROOT, "%,." + Math.max(0, time.scale()) + "f", time))
        .findFirst()
        .orElse("");
  }
}
