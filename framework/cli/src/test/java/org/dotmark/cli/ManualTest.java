package org.dotmark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** The manual's commands and flags are ones that dotmark accepts, and its links lead somewhere. */
class ManualTest {
  private static final Path ROOT = Path.of("../..");
  private static final Pattern COMMAND =
      Pattern.compile("^\\s*(?:bin/)?dotmark ([^#>|\\n]+)", Pattern.MULTILINE);
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\S)+");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

  private static final Pattern INLINE_CODE = Pattern.compile("`([^`\\n]+)`");
  private static final Pattern FLAG = Pattern.compile("(?<![\\w=-])--[a-z][a-z-]*");

  /** The flags of other programs that the manual names in its text. */
  private static final Set<String> FOREIGN_FLAGS =
      Set.of(
          ("--chdir --cpus-per-task --distribution --export --mem --mem-per-cpu --mem-per-gpu --name"
                  + " --output --quiet --requeue --threads-per-core --wait --wrap" // sbatch
                  + " --install-only --only --prepare-only" // examples/peers/run, leaderboard/hold
                  + " --fix --jq --release --size") // .ci/lint, gh, javac and bwrap
              .split(" ", -1));

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of("", "submission-template/", "leaderboard/submissions/")
              .map(folder -> ROOT.resolve(folder + "README.md")),
          docs.filter(file -> file.toString().endsWith(".md")).sorted().toList().stream());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandIsAccepted(Path page) throws IOException {
    COMMAND
        .matcher(Files.readString(page).replace("\\\n", " "))
        .results()
        .forEach(
            line -> {
              String[] words =
                  WORD.matcher(line.group(1))
                      .results()
                      .map(word -> word.group().replaceAll("['\"]", ""))
                      .toArray(String[]::new);
              assertThatCode(() -> DotmarkCommand.withAllCommands().parseArgs(words))
                  .as(line.group())
                  .doesNotThrowAnyException();
            });
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndItsHeading(Path page) throws IOException {
    for (var link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).as(link.group()).exists();
      if (!link.group(2).isEmpty()) {
        assertThat(anchors(target)).as(link.group()).contains(link.group(2));
      }
    }
  }

  @Test
  void everyFlagInTheTextExists() throws IOException {
    Set<String> known = new HashSet<>(FOREIGN_FLAGS);
    collectFlags(DotmarkCommand.withAllCommands(), known);
    for (Path page : pages().toList()) {
      assertThat(
              INLINE_CODE
                  .matcher(Files.readString(page))
                  .results()
                  .flatMap(code -> FLAG.matcher(code.group(1)).results())
                  .map(MatchResult::group)
                  .filter(flag -> !known.contains(flag)))
          .as("the unknown flags in %s", page)
          .isEmpty();
    }
  }

  @Test
  void theIndexListsEveryPage() throws IOException {
    Path index = ROOT.resolve("docs/README.md");
    assertThat(
            LINK.matcher(Files.readString(index))
                .results()
                .map(link -> index.resolveSibling(link.group(1)).toString()))
        .containsAll(
            pages().filter(page -> !page.endsWith("README.md")).map(Path::toString).toList());
  }

  private static void collectFlags(CommandLine command, Set<String> flags) {
    flags.addAll(command.getCommandSpec().optionsMap().keySet());
    command.getSubcommands().values().forEach(below -> collectFlags(below, flags));
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9 -]", ""))
        .map(heading -> heading.strip().replace(' ', '-'))
        .toList();
  }
}
