package org.dotmark.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.dotmark.results.BadFileException;
import org.dotmark.results.JsonFiles;
import org.dotmark.results.SuiteRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeTest {
  private static final Runs HOME = new Runs("a", 3).exact("multiscale", 1, 2, 3);
  private static final Runs GUEST =
      new Runs("b", 3)
          .exact("guest", 4, 8, Runs.TIMEOUT)
          .exact("multiscale", 2, 4, 6)
          .solver("near", false, i -> 1);

  @TempDir Path folder;
  private Path board;
  private Path results;
  private Path submission;

  @BeforeEach
  void writeFiles() {
    board = folder.resolve("leaderboard.json");
    results = write("results.json", HOME.build());
    submission = write("guest.json", GUEST.submission());
  }

  private Path write(String name, Object value) {
    JsonFiles.write(value, folder.resolve(name));
    return folder.resolve(name);
  }

  private Path edited(Path file, Consumer<ObjectNode> edit) throws IOException {
    ObjectNode tree = (ObjectNode) JsonFiles.mapper().readTree(file.toFile());
    edit.accept(tree);
    return write("edited.json", tree);
  }

  private Merge.Outcome merge(Evidence evidence, Path... files) {
    return Merge.into(board, List.of(files), List.of(), evidence);
  }

  private static List<Standing> standings(Merge.Outcome outcome) {
    return outcome.leaderboard().tracks().get(0).standings();
  }

  private void assertRefused(Evidence evidence, Path file, String reason) throws IOException {
    byte[] before = Files.readAllBytes(board);
    Path good = write("good.json", new Runs("c", 1).exact("multiscale", 1).submission());
    assertThatThrownBy(() -> merge(evidence, good, file))
        .isInstanceOf(BadFileException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(reason);
    assertThat(board).hasBinaryContent(before);
  }

  @Test
  void neitherOrderNorGroupingNorRepetitionChangesAByte() throws IOException {
    List<Path> files = new ArrayList<>(List.of(results, submission, submission));
    files.add(write("more.json", new Runs("a", 4).exact("simplex", 5, 6, 7, 8).build()));
    files.add(
        write(
            "again.json", new Runs("b", 1).exact("multiscale", 2).exact("guest", 3).submission()));
    merge(Runs.IMAGES, files.toArray(Path[]::new));
    byte[] expected = Files.readAllBytes(board);
    Random random = new Random(7);
    for (int trial = 0; trial < 10; trial++) {
      Files.delete(board);
      Collections.shuffle(files, random);
      int cut = random.nextInt(files.size());
      Path part = folder.resolve("part" + trial + ".json");
      Merge.into(part, files.subList(0, cut), List.of(), Runs.IMAGES);
      files.subList(cut, files.size()).forEach(file -> merge(Runs.IMAGES, file));
      merge(Evidence.NONE, part, board);
      assertThat(board).hasBinaryContent(expected);
    }
  }

  @Test
  void aDuplicateSubmissionCountsOnceEvenWithOtherDetails() throws IOException {
    Path renamed = edited(submission, tree -> tree.withObject("/run").put("competition", "other"));
    Merge.Outcome outcome = merge(Evidence.NONE, results, submission, submission, renamed);
    assertThat(outcome.contributions())
        .extracting(Merge.Contribution::added)
        .containsExactly(1, 1, 0, 1);
    assertThat(standings(outcome))
        .extracting(Standing::label)
        .containsExactly("multiscale", "guest");
  }

  @Test
  void entriesAreUncheckedUntilTheImagesAreAtHandAndThenStayChecked() {
    assertThat(standings(merge(Evidence.NONE, results, submission)))
        .extracting(Standing::selfReported, Standing::unchecked)
        .containsExactly(tuple(false, true), tuple(true, true));
    merge(Runs.IMAGES);
    assertThat(standings(merge(Evidence.NONE)))
        .extracting(Standing::unchecked)
        .containsExactly(false, false);
  }

  @Test
  void aCostThatIsOffByOneInItsTwentiethDigitIsRefused() throws IOException {
    Path changed =
        edited(submission, tree -> tree.withObject("/run/results/0").put("cost", Runs.optimum(-1)));
    merge(Evidence.NONE, results);
    assertRefused(Evidence.NONE, changed, "give the images with --data");
    String reason = "cost 90071992547409930000, but the certified optimum is 90071992547409930001";
    assertRefused(Runs.IMAGES, changed, reason);
    merge(Runs.IMAGES);
    assertRefused(Evidence.NONE, changed, reason);
  }

  @Test
  void aDroppedResultOrInstanceIsRefused() throws IOException {
    merge(Runs.IMAGES, results);
    assertRefused(
        Runs.IMAGES,
        edited(submission, tree -> tree.withArray("/run/results").remove(2)),
        "lacks a result of guest for Shapes 1-4 at 32");
    assertRefused(
        Runs.IMAGES,
        edited(submission, tree -> tree.withArray("/run/instances").remove(2)),
        "fingerprint does not match");
  }

  @Test
  void aSubmissionNeedsTheBaseline() throws IOException {
    merge(Runs.IMAGES, results);
    Path alone = write("alone.json", new Runs("b", 1).exact("guest", 1).submission());
    assertRefused(Runs.IMAGES, alone, "lacks the baseline's result for Shapes 1-2 at 32");
  }

  @Test
  void aNewerFormatIsRefusedWhateverElseItHolds() throws IOException {
    merge(Runs.IMAGES, results);
    for (Path file : List.of(results, submission, board)) {
      Path newer =
          edited(file, tree -> tree.retain("format").put("novelty", 1).put("formatVersion", 2));
      assertRefused(Runs.IMAGES, newer, "format version 2, but this release reads up to 1");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /run/results/0  | seconds        | -1            | time that is out of range
          /run/results/0  | seconds        | 0             | in no time
          /run/results/0  | seconds        | "1"           | run.results[0].seconds must be a number
          /run/results/0  | seconds        | null          | run.results[0].seconds is missing
          /run/results/0  | secnods        | 1             | secnods is not a field
          /run/results/0  | cost           | null          | has no cost
          /run/results/0  | cost           | 1e999         | cost that is out of range
          /run/results/0  | status         | "great"       | must be one of [optimal,
          /run/results/0  | status         | "approximate" | other division
          /run/results/0  | solver         | "ghost"       | solver that is not listed
          /run/results/0  | machine        | "a"           | machine that is not listed
          /run/results/0  | target         | 99            | instance that is not listed
          /run/results/0  | fork           | 2             | fork that is out of range
          /run/results/0  | counters       | {"a":null}    | counters.a is missing
          /run/results/2  | target         | 2             | occurs twice
          /run/results/2  | reason         | null          | has no reason
          /run/results/6  | cost           | 1e20          | its cost and the certified optimum give
          /run/results/6  | precisionError | 0.5           | precisionError above
          /run/solvers/0  | id             | "<b>"         | is not a solver id
          /run/solvers/0  | name           | 5             | must be text in quotes
          /run/suite      | kind           | "official"    | not the name of a suite
          /run/settings   | timeoutSeconds | 0             | timeoutSeconds is out of range
          /run/settings   | groundCost     | "taxi"        | is not one of
          /run            | machines       | [null]        | run.machines[0] is missing
          /run            | complete       | false         | not complete
          /run            | formatVersion  | 2             | this release cannot read
          ``              | baseline       | "guest"       | must be multiscale
          ``              | format         | "recipe"      | give a submission
          """)
  void aBadFieldIsRefusedByName(String place, String field, String json, String reason)
      throws IOException {
    merge(Runs.IMAGES, results);
    var value = JsonFiles.mapper().readTree(json);
    Path bad = edited(submission, tree -> tree.withObject(place).set(field, value));
    assertRefused(Runs.IMAGES, bad, reason);
  }

  @Test
  void aDamagedFileIsRefused() throws IOException {
    merge(Runs.IMAGES, results);
    String whole = Files.readString(submission);
    Path bad = folder.resolve("bad.json");
    assertRefused(Runs.IMAGES, Files.writeString(bad, whole.substring(0, 900)), "cut short");
    assertRefused(Runs.IMAGES, Files.writeString(bad, whole + whole), "more after the end");
    assertRefused(Runs.IMAGES, Files.writeString(bad, ""), "lacks a valid format");
    assertRefused(Runs.IMAGES, Files.writeString(bad, "<html>"), "not valid JSON");
  }

  @Test
  void otherImagesUnderOneSuiteNameAreRefused() throws IOException {
    merge(Evidence.NONE, results);
    Path other =
        edited(
            results, tree -> tree.withObject("/instances/0").put("targetSha256", "0".repeat(64)));
    String fingerprint = SuiteRecord.fingerprintOf(JsonFiles.readResults(other).instances());
    other = edited(other, tree -> tree.withObject("/suite").put("fingerprint", fingerprint));
    assertRefused(Evidence.NONE, other, "image 2 of Shapes at 32 differs from that in " + board);
  }

  @Test
  void anEditedLeaderboardIsRefused() throws IOException {
    merge(Runs.IMAGES, submission);
    Path promoted = edited(board, tree -> tree.withObject("/runs/0").put("selfReported", false));
    assertRefused(Runs.IMAGES, promoted, "was edited after it was merged");
    Path cheaper = edited(board, tree -> tree.withObject("/optima/0").put("cost", 5));
    assertRefused(Runs.IMAGES, cheaper, "records the optimum 5");
  }

  @Test
  void anotherKindOfFileIsNeverOverwritten() {
    assertThatThrownBy(() -> Merge.into(results, List.of(submission), List.of(), Evidence.NONE))
        .hasMessageContaining("dotmark-leaderboard is needed");
    assertThat(JsonFiles.readResults(results)).isEqualTo(HOME.build());
  }

  @Test
  void droppingARunUndoesItsMerge() throws IOException {
    merge(Runs.IMAGES, results);
    byte[] before = Files.readAllBytes(board);
    String id = merge(Runs.IMAGES, submission).contributions().get(0).runs().get(0).id();
    Merge.into(board, List.of(), List.of(id.substring(0, 8)), Evidence.NONE);
    assertThat(board).hasBinaryContent(before);
    assertThatThrownBy(() -> Merge.into(board, List.of(), List.of(id), Evidence.NONE))
        .hasMessageContaining("cannot drop");
  }
}
