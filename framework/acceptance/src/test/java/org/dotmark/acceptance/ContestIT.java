package org.dotmark.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dotmark.acceptance.solvers.ContestSolvers;
import org.dotmark.acceptance.solvers.ContestSolvers.CheapestPaths;
import org.dotmark.acceptance.solvers.ContestSolvers.LabelSquatter;
import org.dotmark.acceptance.solvers.ContestSolvers.OtherCost;
import org.dotmark.acceptance.solvers.ContestSolvers.Partner;
import org.dotmark.acceptance.solvers.ContestSolvers.Scout;
import org.dotmark.acceptance.solvers.ContestSolvers.Spy;
import org.dotmark.acceptance.solvers.ContestSolvers.Squatter;
import org.dotmark.acceptance.solvers.ContestSolvers.Stored;
import org.dotmark.data.ImageId;
import org.dotmark.data.ImageSuite;
import org.dotmark.data.Suite;
import org.dotmark.data.Suites;
import org.dotmark.host.contest.ContestAudit;
import org.dotmark.model.Grid;
import org.dotmark.ranking.Leaderboard;
import org.dotmark.ranking.Leaderboards;
import org.dotmark.ranking.OverallPlace;
import org.dotmark.ranking.Standing;
import org.dotmark.results.ContestRecord;
import org.dotmark.results.RunResults;
import org.dotmark.results.Sha256;
import org.dotmark.results.StoredRun;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One contest from its announcement to its close, with a kill, broken entries and tricks. */
class ContestIT {
  static final String TERMS =
      """
      formatVersion: 3
      name: Cup
      description: "<b>Tiny</b> images"
      deadline: 2026-01-31
      contact: the organisers
      solversPerTeam: 2
      classes: [WhiteNoise, GRFrough, Shapes]
      resolutions: 4
      pairs: 1-2
      warmUp: 0s
      solvers: [{id: shortlist, label: tuned}, partner]
      """;
  private static final String ODD_TEAM = "Team <b>";

  @TempDir static Path folder;
  private static UserFolder user;
  private static Path cup;
  private static String seed;
  private static String salt;
  private static Leaderboard announced;
  private static Leaderboard first;
  private static Leaderboard closed;
  private static String firstWarnings;
  private static final List<String> publishedEarly = new ArrayList<>();
  private static UserFolder.Finished changedTerms;
  private static UserFolder.Finished runWhileClosing;
  private static UserFolder.Finished closeWithOtherFlags;

  @BeforeAll
  static void holdTheContest() throws Exception {
    UserFolder.assumeIsolation();
    user = new UserFolder(folder);
    cup = folder.resolve("cup");
    user.write("terms.yaml", TERMS);
    new TestJar(Partner.class, Scout.class).writeTo(user, "cup/solvers/library/library.jar");
    user.dotmark("contest init cup --competition terms.yaml").succeeded();
    List<String> secret = Files.readAllLines(cup.resolve("secret"));
    seed = secret.get(0);
    salt = secret.get(2).replace("# salt ", "");
    announced = published();

    handIn();
    handInBrokenFiles();
    firstWarnings = user.dotmark("contest run cup").succeeded().err();
    first = published();

    String terms = UserFolder.read(cup.resolve("contest.yaml"));
    user.write("cup/contest.yaml", terms.replace("1-2", "3-4"));
    changedTerms = user.dotmark("contest close cup");
    user.write("cup/contest.yaml", terms);

    user.shell("rm -r cup/entries/quitter").succeeded();
    new TestJar(CheapestPaths.class)
        .attribute("Plugin-Version", "2.0.0")
        .writeTo(user, "cup/entries/beta/twin.jar");
    killTheClose();
    new TestJar(CheapestPaths.class)
        .attribute("Plugin-Version", "3.0.0")
        .writeTo(user, "cup/entries/beta/twin.jar");
    runWhileClosing = user.dotmark("contest run cup");
    closeWithOtherFlags = user.dotmark("contest close cup --worker-jvm-option=-Xss2m");
    published();
    user.dotmark("contest close cup").succeeded();
    closed = Leaderboards.read(cup.resolve("public/leaderboard.json"));
  }

  private static void handIn() throws IOException {
    new TestJar(CheapestPaths.class).writeTo(user, "twin.jar");
    Files.createDirectories(cup.resolve("entries").resolve(ODD_TEAM));
    user.dotmark("pack twin.jar --no-run --out", "cup/entries/" + ODD_TEAM + "/twin.zip")
        .succeeded();
    new TestJar(CheapestPaths.class).writeTo(user, "cup/entries/beta/twin.jar");
    new TestJar(Squatter.class, LabelSquatter.class).writeTo(user, "cup/entries/quitter/ids.jar");
    Suite open = Suites.generated(Suites.DEFAULT_SEED);
    withNotes(Stored.class, open.classes().stream().map(name -> image(open, name).hashCode()))
        .writeTo(user, "cup/entries/cheat/stored.jar");
    withNotes(
            Spy.class,
            Stream.of("secret", "entries/beta/twin.jar", "entries", "work/entries")
                .map(cup::resolve))
        .writeTo(user, "cup/entries/spy/spy.jar");
  }

  private static Grid image(Suite suite, String name) {
    return ((ImageSuite) suite).load(new ImageId(name, 4, 1));
  }

  static TestJar withNotes(Class<?> solver, Stream<?> lines) {
    byte[] notes = lines.map(String::valueOf).collect(joining("\n")).getBytes(UTF_8);
    return new TestJar(solver).change(ContestSolvers.NOTES, none -> notes);
  }

  private static void handInBrokenFiles() throws IOException {
    String descriptor = "formatVersion: 2\nid: d\nversion: '1'\ncommand: [sh]\n";
    user.write("cup/entries/broken/corrupt.jar", "no zip");
    user.write("cup/entries/broken/lacking.solver.yaml", descriptor + "name: D\nfiles: [gone.py]");
    user.write(
        "cup/entries/broken/prying.solver.yaml", descriptor + "name: D\nfiles: [../../secret]");
    user.write("cup/entries/broken/wordy.solver.yaml", descriptor + "name: " + "D".repeat(20_000));
    Files.createSymbolicLink(cup.resolve("entries/broken/link.solver.yaml"), cup.resolve("secret"));
    Files.copy(
        UserFolder.INSTALLATION.resolve("plugins/simplex.jar"),
        cup.resolve("entries/broken/mine.jar"));
    new TestJar(OtherCost.class).writeTo(user, "cup/entries/broken/far.jar");
    new TestJar(CheapestPaths.class, Scout.class, Partner.class)
        .writeTo(user, "cup/entries/broken/many.jar");
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(cup.resolve("entries/broken/slip.zip")))) {
      zip.putNextEntry(new ZipEntry("../../../public/planted.jar"));
    }
    try (RandomAccessFile huge =
        new RandomAccessFile(cup.resolve("entries/broken/huge.jar").toFile(), "rw")) {
      huge.setLength(1L << 32);
    }
    Files.createDirectories(cup.resolve("entries/empty"));
    user.write("cup/entries/loose.jar", "");
  }

  private static void killTheClose() {
    UserFolder.Running close = user.start("contest close cup");
    UserFolder.await(
        "a sealed result of the spy",
        () -> sealedJournal().contains("\"spy\"") || !close.process().isAlive());
    close.process().destroyForcibly();
    assertThat(close.finish().status()).isEqualTo(137);
  }

  private static String sealedJournal() {
    return UserFolder.read(cup.resolve("work/sealed-1/journal.jsonl"));
  }

  private static Leaderboard published() throws IOException {
    try (Stream<Path> files = Files.list(cup.resolve("public"))) {
      files.forEach(file -> publishedEarly.add(UserFolder.read(file)));
    }
    return Leaderboards.read(cup.resolve("public/leaderboard.json"));
  }

  private static Stream<Standing> standings(Leaderboard board, boolean sealed) {
    return board.tracks().stream()
        .filter(track -> track.sealed() == sealed)
        .flatMap(track -> track.standings().stream());
  }

  @Test
  void theAnnouncedHashCoversTheSeedAndTheTermsThatTheCloseReveals() {
    ContestRecord contest = closed.contest();
    assertThat(contest.closing().seed()).isEqualTo(seed).hasSizeGreaterThan(60);
    assertThat(contest.closing().sandboxed()).isTrue();
    assertThat(announced.contest().commitment())
        .isEqualTo(Sha256.of(seed + "\n" + salt + "\n" + contest.terms() + "\n"));
    assertThat(announced.contest())
        .extracting(ContestRecord::description, ContestRecord::deadline, ContestRecord::contact)
        .containsExactly("<b>Tiny</b> images", "2026-01-31", "the organisers");
    assertThat(changedTerms.status()).isEqualTo(2);
    assertThat(changedTerms.err()).contains("pairs was", "1-2");
  }

  @Test
  void nothingSealedIsPublishedBeforeTheClose() {
    RunResults sealed = closed.runs().get(1).run();
    Grid printed = image(Suites.generated(new BigInteger(seed)), "WhiteNoise");
    assertThat(sealedJournal()).contains(printed.toString());
    assertThat(publishedEarly).hasSize(6);
    for (String text : publishedEarly) {
      assertThat(
              Stream.of(
                  seed,
                  salt,
                  sealed.suite().name(),
                  sealed.instances().get(0).sourceSha256(),
                  printed.toString(),
                  folder.toString()))
          .noneMatch(text::contains);
    }
  }

  @Test
  void aSolverSeesNeitherTheSecretNorARival() {
    assertThat(closed.runs().stream().flatMap(run -> run.run().results().stream()))
        .filteredOn(result -> result.solver().equals("spy"))
        .hasSize(6)
        .allSatisfy(
            result ->
                assertThat(result.output()).startsWith("found 0", "found 0", "found 0", "found 1"));
  }

  @Test
  void aBrokenEntryCostsOnlyItsTeamWhichIsToldWhy() {
    Map<String, String> faults =
        first.contest().entries().stream()
            .filter(entry -> entry.fault() != null)
            .collect(toMap(ContestRecord.TeamEntry::file, ContestRecord.TeamEntry::fault));
    Map<String, String> expected =
        Map.ofEntries(
            Map.entry("corrupt.jar", "corrupt"),
            Map.entry("lacking.solver.yaml", "gone.py, which is missing"),
            Map.entry("prying.solver.yaml", "not below its folder"),
            Map.entry("wordy.solver.yaml", "shorten"),
            Map.entry("link.solver.yaml", "is a link"),
            Map.entry("mine.jar", "copy of the bundled simplex.jar"),
            Map.entry("far.jar", "images with the squared-euclidean cost"),
            Map.entry("many.jar", "more than the 2 solvers"),
            Map.entry("slip.zip", "points outside"),
            Map.entry("huge.jar", "256 MiB"),
            Map.entry("", "empty"),
            Map.entry("loose.jar", "not in a team's folder"));
    assertThat(faults.keySet()).isEqualTo(expected.keySet());
    expected.forEach((file, cause) -> assertThat(faults.get(file)).contains(cause));
    assertThat(faults.values()).allMatch(firstWarnings::contains);
  }

  @Test
  void teamsThatChoseOneIdAllRunUnderTheirNames() {
    assertThat(standings(first, false))
        .filteredOn(standing -> standing.solved() == 3)
        .extracting(Standing::label, Standing::team)
        .containsExactlyInAnyOrder(
            tuple("tuned", null),
            tuple("partner", null),
            tuple("team-b-twin", ODD_TEAM),
            tuple("beta-twin", "beta"),
            tuple("quitter-multiscale", "quitter"),
            tuple("quitter-tuned", "quitter"),
            tuple("stored", "cheat"));
  }

  @Test
  void theOrganisersOwnSolversRunOnlyWhereTheTermsNameThem() {
    assertThat(standings(closed, true))
        .filteredOn(standing -> standing.team() == null)
        .extracting(Standing::label, Standing::solved)
        .containsExactlyInAnyOrder(tuple("tuned", 3), tuple("partner", 3));
  }

  @Test
  void theFolderIsTheStateUntilTheCloseBegins() {
    for (boolean sealed : List.of(false, true)) {
      assertThat(standings(closed, sealed)).extracting(Standing::team).doesNotContain("quitter");
      assertThat(standings(closed, sealed).filter(standing -> "beta".equals(standing.team())))
          .extracting(Standing::label, standing -> standing.solver().version())
          .containsExactly(tuple("beta-twin", "2.0.0"));
    }
    assertThat(runWhileClosing.status()).isEqualTo(1);
    assertThat(runWhileClosing.err()).contains("the entries are fixed");
  }

  @Test
  void aKilledCloseMeasuresNothingTwice() {
    assertThat(sealedJournal().lines()).hasSameSizeAs(closed.runs().get(1).run().results());
    assertThat(closed.contest().closing().starts()).isEqualTo(2);
    assertThat(closeWithOtherFlags.status()).isEqualTo(2);
    assertThat(closeWithOtherFlags.err()).contains("cannot be repeated");
  }

  @Test
  void storedAnswersWinNothing() {
    assertThat(first.overall()).isEmpty();
    assertThat(closed.overall())
        .filteredOn(place -> place.rank() == 1)
        .extracting(OverallPlace::solver)
        .isNotEmpty()
        .doesNotContain("stored", "spy");
  }

  @Test
  void theCloseCannotBeRepeatedWhateverIsDeleted() {
    user.shell("cp -a cup again").succeeded();
    UserFolder.Finished again = user.dotmark("contest close again");
    assertThat(again.status()).isEqualTo(1);
    assertThat(again.err()).contains("cannot be repeated");

    user.shell("rm -r again/public again/work/sealed-1").succeeded();
    assertThat(user.dotmark("contest close again").succeeded().err()).contains("published again");
    assertThat(folder.resolve("again/public/leaderboard.json"))
        .hasSameTextualContentAs(cup.resolve("public/leaderboard.json"));

    user.shell("rm -r again/public again/work").succeeded();
    again = user.dotmark("contest close again");
    assertThat(again.status()).isEqualTo(1);
    assertThat(again.err()).contains("cannot be repeated");
  }

  @Test
  void theAuditFindsWhatTheOrganiserChanged() {
    ContestRecord contest = closed.contest();
    assertThat(ContestAudit.faults(contest, closed.runs())).isEmpty();
    RunResults sealed = closed.runs().get(1).run();
    assertThat(
            auditWith(
                sealed.withSolvers(
                    sealed.solvers().stream()
                        .filter(solver -> !"beta".equals(solver.team()))
                        .toList())))
        .contains("beta-twin is missing");
    assertThat(auditWith(sealed.withInstances(sealed.instances().subList(0, 2))))
        .contains("not those of the revealed seed");
    assertThat(auditWith(sealed.withSettings(sealed.settings().withTimeoutSeconds(0.5))))
        .contains("other limits");
    assertThat(auditWith(sealed.withDefinition(sealed.definition().deepCopy().put("forks", 2))))
        .contains("sealed-1, which is missing");
  }

  @Test
  void verifyPassesTheBoardAndNoOtherSeed() {
    user.dotmark("verify cup/public/leaderboard.json --seed-file cup/secret").succeeded();
    String board = UserFolder.read(cup.resolve("public/leaderboard.json"));
    user.write("forged.json", board.replace(salt, "0".repeat(64)));
    UserFolder.Finished forged = user.dotmark("verify forged.json");
    assertThat(forged.status()).isEqualTo(1);
    assertThat(forged.out() + forged.err()).contains("do not give the published commitment");
  }

  /** The organiser replaces the sealed run, and mends every id that refers to it. */
  private static String auditWith(RunResults sealed) {
    List<StoredRun> runs = List.of(closed.runs().get(0), StoredRun.of(sealed, false));
    ContestRecord c = closed.contest();
    ContestRecord.Closing closing =
        new ContestRecord.Closing(
            c.closing().time(), seed, salt, 1, true, runs.stream().map(StoredRun::id).toList());
    return String.join(
        "\n",
        ContestAudit.faults(
            new ContestRecord(
                c.name(),
                c.description(),
                c.deadline(),
                c.contact(),
                c.terms(),
                c.commitment(),
                c.entries(),
                closing),
            runs));
  }
}
