package org.dotmark.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dotmark.site.Contest.TIMEOUT;
import static org.dotmark.site.Contest.WRONG;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.dotmark.ranking.Evidence;
import org.dotmark.ranking.Leaderboard;
import org.dotmark.ranking.Leaderboards;
import org.dotmark.ranking.Merge;
import org.dotmark.ranking.Standing;
import org.dotmark.results.InstanceRecord;
import org.dotmark.results.JsonFiles;
import org.dotmark.results.Submission;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses the page in Chromium, from file://. Anything on the console fails a test. */
class SiteTest {
  private static final List<String> CLASSES = List.of("WhiteNoise", "Shapes");
  private static final String RANKED = "#ranking .solver";
  private static final String HOSTILE =
      "=1+1 </script><!--<img src=x onerror=alert(1)> \\input{x} $&_%#^~ a|b [c](d) \"q\",;@SCRIPT@";

  @TempDir static Path downloads;
  private static Browser browser;
  private static Path standardPage;

  @TempDir Path folder;

  @BeforeEach
  void start() throws IOException {
    if (browser == null) {
      browser = new Browser(downloads);
      standardPage = Site.write(standard(), Map.of("Shapes", List.of(png())), downloads);
    }
  }

  @AfterEach
  void consoleIsClean() {
    if (browser != null) {
      assertThat(browser.console()).isEmpty();
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  /** "shapely" is best at Shapes, "steady" at the rest, and at 64 it runs out of time on one. */
  private static Leaderboard standard() {
    return new Contest("home", CLASSES, 3, 32, 64)
        .multiscale(i -> i.resolution() == 32 ? 0.01 : 0.05)
        .exact("steady", i -> i.resolution() == 32 ? 1 : is(i, "Shapes", 2) ? TIMEOUT : 16)
        .exact("shapely", i -> i.imageClass().equals("Shapes") ? 0.1 * i.target() : 32)
        .exact("cheat", i -> is(i, "Shapes", 3) ? WRONG : 0.001)
        .approximate("blurry", i -> 0.5)
        .leaderboard();
  }

  private static boolean is(InstanceRecord instance, String imageClass, int target) {
    return instance.imageClass().equals(imageClass) && instance.target() == target;
  }

  private static byte[] png() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(5, 5, BufferedImage.TYPE_BYTE_GRAY), "png", out);
    return out.toByteArray();
  }

  private void open(Leaderboard leaderboard, String fragment) {
    browser.open(Site.write(leaderboard, Map.of(), folder), fragment);
  }

  private static void visitEveryView(Runnable check) {
    for (int tab = browser.texts("nav a").size(); tab >= 1; tab--) {
      browser.script("document.querySelector(`nav a:nth-child(${arguments[0]})`).click()", tab);
      browser.settle();
      assertThat(browser.texts("main .card")).isNotEmpty();
      assertThat(browser.script("return document.querySelector('main').textContent").toString())
          .doesNotContain("NaN", "undefined", "Infinity", "[object");
      check.run();
    }
  }

  @Test
  void ranksWithIntervalsTiesAndReasons() {
    browser.open(standardPage, "");
    assertThat(browser.texts(RANKED)).containsExactly("multiscale", "steady", "shapely", "cheat");
    assertThat(browser.texts("#ranking td.rank")).containsExactly("1", "=2", "=2", "–");
    assertThat(browser.texts("#headline h2"))
        .containsExactly("multiscale leads, 100× as fast as steady");
    List<String> rows = browser.texts("#ranking tbody tr");
    assertThat(rows.get(0)).contains("10.0 ms 10.0 ms – 10.0 ms", "6/6");
    assertThat(rows.get(3)).contains("disqualified", "infeasible on Shapes 1-3 at 32", "5/6");
    assertThat(browser.texts(".chart svg")).hasSize(2);
  }

  @Test
  void filtersWorkAndLinksKeepThem() {
    browser.open(standardPage, "");
    browser.click("#set-single");
    assertThat(browser.texts(RANKED)).containsExactly("steady", "shapely", "cheat");
    browser.choose("class", "Shapes");
    assertThat(browser.texts(RANKED)).containsExactly("shapely", "steady", "cheat");
    browser.click("#set-resolution-64");
    browser.reload();
    assertThat(browser.texts("#ranking tbody tr").get(1)).contains("2 steady", "2/3");
    assertThat(browser.texts("#headline h2")).containsExactly("shapely leads, ahead of steady");
    browser.click("#set-division-approximate");
    assertThat(browser.texts(RANKED)).containsExactly("blurry");
    browser.back();
    assertThat(browser.texts(RANKED)).containsExactly("shapely", "steady", "cheat");
  }

  @Test
  void staleLinkFallsBackToDefaults() {
    browser.open(standardPage, "view=constructor&resolution=7&class=%ff&suite=x&page=-3");
    assertThat(browser.texts(RANKED)).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 21})
  void oneClassRanksAsItWouldInACompetitionOfItsOwn(int pairs) throws IOException {
    open(noisy(CLASSES, pairs), "class=Shapes");
    List<String> lines = browser.download("ranking", "CSV", "csv").lines().skip(1).toList();
    List<Standing> expected = noisy(List.of("Shapes"), pairs).tracks().get(0).standings();
    assertThat(expected).anyMatch(Standing::tied).anyMatch(standing -> standing.rank() > 1);
    assertThat(lines).hasSameSizeAs(expected);
    for (int place = 0; place < lines.size(); place++) {
      String[] cells = lines.get(place).split(",", -1);
      Standing standing = expected.get(place);
      assertThat(cells).startsWith(standing.rank().toString(), standing.label());
      assertThat(Double.parseDouble(cells[3]) / standing.score().value()).isBetween(.9999, 1.0001);
      assertThat(Double.parseDouble(cells[4]) / standing.score().low()).isBetween(.9999, 1.0001);
      assertThat(Double.parseDouble(cells[5]) / standing.score().high()).isBetween(.9999, 1.0001);
    }
  }

  private static Leaderboard noisy(List<String> classes, int pairs) {
    Contest contest = new Contest("home", classes, pairs, 32);
    for (int solver = 0; solver < 6; solver++) {
      int pace = solver;
      contest.exact(
          "s" + pace,
          i ->
              Math.exp(
                  0.3 * pace - 2 + new Random((pace + i.targetSha256()).hashCode()).nextDouble(2)));
    }
    return contest.leaderboard();
  }

  @Test
  void classTableBoldsTheBestWholeMeanInEveryFormat() throws IOException {
    browser.open(standardPage, "view=classes&resolution=64&single=1");
    assertThat(browser.texts("#classes tbody tr"))
        .containsExactly(
            "WhiteNoise 32.0 16.0 0.500",
            "Shapes 0.300 16.0 2/3 0.500",
            "Overall 16.2 16.0 5/6 0.500");
    assertThat(browser.texts("#classes strong")).containsExactly("16.0", "0.300", "16.2");
    assertThat(browser.download("classes", "Markdown", "md"))
        .contains("resolution 64", "| Shapes | **0.300** | 16.0 (2/3) | 0.500 |");
    assertThat(browser.download("classes", "LaTeX", "tex"))
        .contains("{lrrr}", "WhiteNoise & 32.0 & \\textbf{16.0} & 0.500 \\\\");
    assertThat(browser.download("classes", "CSV", "csv"))
        .startsWith("Class,shapely,steady,steady solved,blurry (approximate)\r\n")
        .contains("WhiteNoise,32,16,3,0.5\r\n");
    browser.choose("solver", "shapely");
    assertThat(browser.download("boxes", "SVG", "svg")).contains(">WhiteNoise<", ">Shapes<");
  }

  @Test
  void comparisonsShowTheRightFigures() throws IOException {
    browser.open(standardPage, "view=duel&a=steady&b=shapely");
    assertThat(browser.texts("#wins tbody tr"))
        .contains("WhiteNoise 3 0 32.0×", "Shapes 0 3 0.288×");
    browser.open(standardPage, "view=scaling");
    assertThat(browser.texts("#growth tbody tr"))
        .contains("multiscale 0.0100 0.0500 5.00×", "steady 1.00 – –");
    browser.open(standardPage, "view=iterations");
    assertThat(browser.texts("#iterations .note").get(0)).endsWith("the mean here is 3.00.");
    browser.open(standardPage, "view=accuracy");
    assertThat(browser.texts("#errors tbody tr")).contains("Shapes 3.00e-5 3.00e-5 0.0100 0.00500");
    assertThat(browser.download("errors", "LaTeX", "tex")).contains("$3.00\\cdot10^{-5}$");
  }

  @Test
  void cactusAndProfileHoldTheRightPoints() {
    browser.open(standardPage, "resolution=64&class=Shapes&single=1");
    String points =
        """
        const chart = echarts.getInstanceByDom(document.querySelector(arguments[0]));
        return chart.getOption().series[1].data.map((p) => p.map(Math.round)).join(' ')""";
    assertThat(browser.script(points, "#cactus .chart")).isEqualTo("1,16 2,16");
    assertThat(browser.script(points, "#profile .chart")).isEqualTo("40,0 40,33 53,67 100,67");
    String lines = "#cactus svg path[stroke-width='2']";
    assertThat(browser.texts(lines)).hasSize(2);
    browser.click("#cactus .legend button");
    Browser.await(() -> browser.texts(lines).size() == 1);
  }

  @Test
  void logScalesSurviveTinyErrorsAndHiddenSeries() {
    Contest contest = new Contest("home", CLASSES, 1, 32);
    for (double error : new double[] {0, 1e-12, -1e-8, 0.32}) {
      contest.erring(error).approximate("a" + Math.abs(error), i -> 2);
    }
    open(contest.leaderboard(), "view=accuracy");
    String points = "#tradeoff svg path[fill-opacity='0.8']";
    assertThat(browser.texts(points)).hasSize(4);
    browser.script(
        "for (const button of document.querySelectorAll('.legend button')) button.click()");
    Browser.await(() -> browser.texts(points).isEmpty());
  }

  @Test
  void failuresSolversAndPicturesAreShown() {
    browser.open(standardPage, "resolution=64");
    browser.click("#ranking a[href*='failures'][href*='steady']");
    browser.click("#failures summary");
    assertThat(browser.texts("#failures tbody tr"))
        .containsExactly(
            "steady Shapes 1-2 timeout 60.0 s as planned Last lines of output first line as planned");
    browser.click("#failures .solver");
    assertThat(browser.texts("dd"))
        .contains("Authors of steady", "the organiser")
        .contains("CPU pinning, no sandbox, whole-process memory limit")
        .contains("CPU of home, 2 CPUs, 8 GiB, Linux, 17");
    assertThat(browser.texts("dd a")).containsExactly("https://example.org/source-of-steady");
    browser.click("#tab-gallery");
    assertThat(browser.texts("figcaption")).containsExactly("Shapes");
    assertThat(
            browser.script(
                "return document.images[0].decode().then(() => document.images[0].naturalWidth)"))
        .isEqualTo(5L);
  }

  @Test
  void costsKeepTheirDigitsAndExportsHoldEveryPage() throws IOException {
    open(new Contest("home", CLASSES, 30, 32).exact("a", i -> 1).leaderboard(), "view=results");
    assertThat(browser.texts("#results tbody tr"))
        .hasSize(50)
        .allMatch(row -> row.contains(Contest.COST));
    browser.click("#next");
    assertThat(browser.texts("#results tbody tr")).hasSize(10);
    assertThat(browser.download("results", "CSV", "csv").lines().skip(1))
        .hasSize(60)
        .allMatch(line -> line.contains("," + Contest.COST + ","));
    assertThat(browser.download("results", "LaTeX", "tex")).contains("& " + Contest.COST + " &");
  }

  @Test
  void hostileTextStaysText() throws IOException {
    open(
        new Contest("home", List.of(HOSTILE, "__proto__"), 2, 32, 64)
            .saying(HOSTILE)
            .solver(
                Contest.record(
                    HOSTILE,
                    true,
                    false,
                    field -> field.startsWith("http") ? "javascript:alert(1)" : HOSTILE),
                i -> is(i, HOSTILE, 2) && i.resolution() == 64 ? TIMEOUT : i.target())
            .saying("__proto__")
            .exact("constructor", i -> 9)
            .leaderboard(),
        "resolution=64");
    visitEveryView(
        () -> {
          assertThat(browser.script("return document.querySelector('main').textContent").toString())
              .contains(HOSTILE);
          assertThat(browser.texts("img, main script, main a:not([href^='#'], [href^='https:'])"))
              .isEmpty();
        });
    assertThat(browser.download("ranking", "CSV", "csv"))
        .contains(",\"'=1+1 </script>", "\"\"q\"\",;'@SCRIPT@\",");
    assertThat(browser.download("ranking", "Markdown", "md"))
        .contains("\\<img src=x onerror=alert(1)\\> \\\\input{x}", "a\\|b \\[c\\](d)");
    assertThat(browser.download("ranking", "LaTeX", "tex"))
        .contains("\\textbackslash{}input\\{x\\} \\$\\&\\_\\%\\#\\textasciicircum{}")
        .doesNotContain("\\input");
    assertThat(browser.download("cactus", "SVG", "svg")).contains("&lt;img").doesNotContain("<img");
    browser.click("#tab-duel");
    assertThat(browser.tooltipAt("#duel svg path[fill-opacity='0.8']")).contains(HOSTILE);
    assertThat(browser.texts("img")).isEmpty();
  }

  @Test
  void allTimeoutTrackHasNoRanksButItsReasons() {
    open(
        new Contest("home", CLASSES, 2, 128)
            .exact("a", i -> TIMEOUT)
            .exact("b", i -> TIMEOUT)
            .approximate("c", i -> TIMEOUT)
            .leaderboard(),
        "class=Shapes");
    visitEveryView(() -> assertThat(browser.texts(".chart")).isEmpty());
    assertThat(browser.texts("#headline h2")).containsExactly("No instance was solved");
    assertThat(browser.texts("#ranking .reason"))
        .hasSize(2)
        .allMatch(why -> why.contains("timeout"));
  }

  @Test
  void emptyTrackAndEmptyLeaderboardSaySo() throws IOException {
    open(new Contest("home", CLASSES, 1, 32).multiscale(i -> 1).leaderboard(), "single=1");
    visitEveryView(() -> assertThat(browser.texts(".empty")).hasSize(1));
    Leaderboard empty = new Contest("home", CLASSES, 1, 32).leaderboard();
    browser.open(Site.write(empty, Map.of(), Files.createDirectory(folder.resolve("none"))), "");
    assertThat(browser.texts("main h2")).containsExactly("No results yet");
  }

  @Test
  void submissionFromAnotherMachineIsMarkedAndRelative() {
    Path home = folder.resolve("home.json");
    Path away = folder.resolve("away.json");
    JsonFiles.write(new Contest("home", CLASSES, 2, 32).multiscale(i -> 1).run(), home);
    Contest fastMachine =
        new Contest("away", CLASSES, 2, 32).multiscale(i -> 0.1).exact("guest", i -> 0.2);
    JsonFiles.write(new Submission(Submission.FORMAT, 1, "multiscale", fastMachine.run()), away);
    Path merged = folder.resolve("leaderboard.json");
    open(
        Merge.into(
                merged,
                List.of(new Merge.Input(home, true), new Merge.Input(away, false)),
                List.of(),
                Evidence.NONE)
            .leaderboard(),
        "");
    assertThat(browser.texts("#ranking tbody tr").get(1))
        .contains("guest", "self-reported", "2.00×");
    browser.click("#tab-classes");
    assertThat(browser.texts("#classes h2")).containsExactly("Time per class (times multiscale)");
    assertThat(browser.texts("#classes tbody tr")).contains("Overall 1.00 2.00");
  }

  @Test
  void thePublishedLeaderboardOpensAndSaysWhoWasNotRunOnEverything() {
    open(Leaderboards.read(Path.of("../leaderboard.json")), "");
    assertThat(browser.texts("#ranking tbody tr"))
        .anySatisfy(row -> assertThat(row).contains("ortools-glop", "not attempted"))
        .anySatisfy(row -> assertThat(row).contains("450/450").doesNotContain("not attempted"));
    visitEveryView(() -> assertThat(browser.texts("h2")).isNotEmpty());
  }

  @Test
  void everyViewFitsAPhone() {
    browser.width(360);
    try {
      browser.open(standardPage, "");
      assertThat(browser.texts("nav a")).hasSize(10);
      String overflow =
          "const page = document.documentElement; return page.scrollWidth - page.clientWidth";
      visitEveryView(() -> assertThat(browser.script(overflow)).isEqualTo(0L));
      assertThat(browser.texts(".chart svg")).as("also those out of sight").hasSize(2);
    } finally {
      browser.width(1280);
    }
  }
}
