package org.dotmark.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes the generated part of docs/commands.md from the commands themselves. */
class CommandReferenceTest {
  private static final Path PAGE = Path.of("../../docs/commands.md");
  private static final String MARK = "<!-- CommandReferenceTest writes all that follows. -->\n";

  /** Flags that several commands share. They are listed once, after the commands. */
  private static final List<FlagGroup> GROUPS =
      List.of(
          new FlagGroup("masses", new ReadingFlags()),
          new FlagGroup("points and units", new ReadingOptions()),
          new FlagGroup("workers", new WorkerOptions()),
          new FlagGroup("CPUs and Slurm", new BackendOptions()));

  private record FlagGroup(String topic, List<String> rows) {
    FlagGroup(String topic, Object options) {
      this(topic, CommandReferenceTest.rows(CommandSpec.forAnnotatedObject(options)));
    }

    String link() {
      return "[%s](#flags-for-%s)"
          .formatted(topic, topic.toLowerCase(Locale.ROOT).replace(' ', '-'));
    }
  }

  @Test
  void thePageSaysWhatTheCommandsSay() throws IOException {
    String page = Files.readString(PAGE);
    assertThat(page).contains(MARK);
    String made = page.substring(0, page.indexOf(MARK)) + MARK + reference();
    if (Boolean.getBoolean("rewrite")) {
      Files.writeString(PAGE, made);
    }
    assertThat(Files.readString(PAGE))
        .as("rewrite it as docs/contributing.md says")
        .isEqualTo(made)
        .contains("## leaderboard merge", "`--timeout TIME`");
  }

  private static String reference() {
    List<CommandSpec> commands = leaves(DotmarkCommand.withAllCommands()).toList();
    StringBuilder text = new StringBuilder("\n| Command | What it does |\n|---|---|\n");
    for (CommandSpec command : commands) {
      String name = name(command);
      text.append(
          "| [`%s`](#%s) | %s |\n"
              .formatted(name, name.replace(' ', '-'), cell(command.usageMessage().description())));
    }
    commands.forEach(command -> text.append(section(command)));
    // One group can include another, whose rows then stand only under that one.
    Set<String> listed = new HashSet<>();
    for (FlagGroup group : GROUPS) {
      List<String> rows = group.rows().stream().filter(listed::add).toList();
      text.append("\n## Flags for %s\n%s".formatted(group.topic(), table(rows)));
    }
    return text.toString();
  }

  private static Stream<CommandSpec> leaves(CommandLine command) {
    return command.getSubcommands().isEmpty()
        ? Stream.of(command.getCommandSpec())
        : command.getSubcommands().values().stream().flatMap(CommandReferenceTest::leaves);
  }

  private static String name(CommandSpec command) {
    return command.qualifiedName().substring("dotmark ".length());
  }

  private static String section(CommandSpec command) {
    List<String> rows = new ArrayList<>(rows(command));
    List<FlagGroup> groups = GROUPS.stream().filter(g -> rows.containsAll(g.rows())).toList();
    groups.forEach(group -> rows.removeAll(group.rows()));
    String links = groups.stream().map(FlagGroup::link).collect(joining("; "));
    return "\n## %s\n\n%s%s\n%s"
        .formatted(
            name(command),
            cell(command.usageMessage().description()),
            links.isEmpty() ? "" : "\nIt takes the shared flags for " + links + ".",
            table(rows));
  }

  private static List<String> rows(CommandSpec command) {
    return Stream.<ArgSpec>concat(
            command.positionalParameters().stream(),
            command.options().stream().filter(o -> !o.usageHelp() && !o.versionHelp()))
        .filter(argument -> !argument.hidden())
        .map(CommandReferenceTest::row)
        .toList();
  }

  private static String table(List<String> rows) {
    return rows.isEmpty() ? "" : "\n| Argument | Meaning |\n|---|---|\n" + String.join("", rows);
  }

  private static String row(ArgSpec argument) {
    String written = argument.paramLabel();
    if (argument instanceof OptionSpec option) {
      String list = option.splitRegex().isEmpty() ? "" : ",...";
      written = option.longestName() + (option.arity().max() == 0 ? "" : " " + written + list);
    } else if (argument.isMultiValue()) {
      written += "...";
    }
    boolean demanded = argument.isOption() && argument.required() && argument.group() == null;
    return "| `%s` | %s%s |\n"
        .formatted(cell(written), demanded ? "Required. " : "", cell(argument.description()));
  }

  private static String cell(String... lines) {
    return String.join(" ", lines).replace("|", "\\|");
  }
}
