package org.dotmark.host.contest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.dotmark.host.HostException;
import org.dotmark.host.Installation;
import org.dotmark.host.StrictYaml;
import org.dotmark.host.UsageException;
import org.dotmark.host.UserNotices;
import org.dotmark.host.competition.CompetitionFile;
import org.dotmark.host.competition.DataSource;
import org.dotmark.results.AtomicFile;
import org.dotmark.results.JsonFiles;
import org.jspecify.annotations.Nullable;

/** The front door for starting a contest. A request that cannot be met leaves no contest behind. */
public final class ContestFounder {
  private static final String HEADER =
      """
      # The terms of the contest: all keys but description, contact and slurm. The first
      # 'dotmark contest run' fixes them. docs/contests.md explains each key.
      """;
  private static final Map<String, String> HINTS =
      new TreeMap<>(
          Map.of(
              "contact", "where entrants send their packs",
              "deadline", "YYYY-MM-DD",
              "description", "what the contest is about"));

  private ContestFounder() {}

  /**
   * Lays the folder out, draws the secret, and publishes the commitment, which it returns.
   *
   * @param competition a file, or the name of a bundled competition; without one, the folder's own
   *     contest.yaml or else a small default
   */
  public static String found(
      Installation home, ContestFolder folder, @Nullable String competition, UserNotices notices) {
    requireNew(folder);
    boolean written = Files.exists(folder.file());
    try {
      if (written && competition != null && !isSameFile(Path.of(competition), folder.file())) {
        throw new UsageException(
            folder.file() + " exists; leave out --competition to use it, or remove it");
      }
      ObjectNode keys = written ? null : keysOf(competition, folder, notices);
      ContestFile contest = keys == null ? ContestFile.read(folder) : ContestFile.of(keys, folder);
      contest.requireRunnable(OrganisersSolvers.of(home, folder, notices).catalog(), notices);
      try (Closeable lock = folder.lock()) {
        requireNew(folder);
        if (keys != null) {
          AtomicFile.write(folder.file(), out -> out.write(asYaml(keys).getBytes(UTF_8)));
          contest = ContestFile.read(folder);
        }
        Files.createDirectories(folder.entries());
        ContestSecret secret = ContestSecret.draw(folder);
        String terms = contest.terms().text();
        ContestState state = ContestState.announced(terms, secret.commitmentTo(terms));
        state.write(folder);
        // Until the secret is there, a kill leaves a folder in which this can simply be repeated.
        secret.create();
        ContestBoard.publish(
            ContestBoard.open(contest, state, List.of(), List.of()), contest, folder);
        return state.commitment();
      }
    } catch (IOException e) {
      throw new HostException("cannot make the contest in " + folder.root(), e);
    }
  }

  private static void requireNew(ContestFolder folder) {
    if (Files.exists(folder.root()) && !Files.isDirectory(folder.root())) {
      throw new UsageException(folder.root() + " is a file; name a folder for the contest");
    } else if (Files.exists(folder.secret(), NOFOLLOW_LINKS)
        || Files.exists(folder.publishedBoard())) {
      throw new UsageException(
          folder.root()
              + " already holds a contest, whose seed is drawn once; name another folder");
    }
  }

  private static boolean isSameFile(Path a, Path b) throws IOException {
    return Files.exists(a) && Files.isSameFile(a, b);
  }

  private static ObjectNode keysOf(
      @Nullable String competition, ContestFolder folder, UserNotices notices) throws IOException {
    ObjectNode keys;
    if (competition == null) {
      try (InputStream in = ContestFounder.class.getResourceAsStream("contest.yaml")) {
        keys =
            StrictYaml.read(
                Objects.requireNonNull(in), ObjectNode.class, CompetitionFile.FORMAT_VERSION);
      }
    } else if (CompetitionFile.BUNDLED.contains(competition)
        || !Files.isRegularFile(Path.of(competition))) {
      keys = JsonFiles.mapper().valueToTree(CompetitionFile.load(competition));
    } else {
      keys = fromFile(Path.of(competition));
    }
    if (ContestFile.SEED_KEYS.stream().anyMatch(keys::has)) {
      notices.warn(
          "the competition's seed is left out: a contest has public open instances, and draws its own secret seed");
    }
    ObjectNode all = keys.objectNode().put("formatVersion", 0);
    all.put("name", String.valueOf(folder.root().toAbsolutePath().normalize().getFileName()));
    all.setAll(keys.remove(ContestFile.SEED_KEYS));
    return all.put("formatVersion", CompetitionFile.FORMAT_VERSION);
  }

  /** Paths in the file are relative to it, and must still hold in the contest's folder. */
  private static ObjectNode fromFile(Path file) {
    try {
      ObjectNode keys = StrictYaml.read(file, ObjectNode.class, CompetitionFile.FORMAT_VERSION);
      List<JsonNode> competitions = new ArrayList<>(List.of(keys));
      keys.path("competitions").forEach(competitions::add);
      for (JsonNode one : competitions) {
        String data = one.path("data").asText(DataSource.OFFICIAL);
        if (one instanceof ObjectNode own && !data.equals(DataSource.OFFICIAL)) {
          own.put("data", file.toAbsolutePath().resolveSibling(data).normalize().toString());
        }
      }
      return keys;
    } catch (UsageException e) {
      throw new UsageException(file + ": " + e.getMessage(), e);
    }
  }

  private static String asYaml(ObjectNode keys) throws IOException {
    StringBuilder text = new StringBuilder(HEADER);
    text.append(
        YAMLMapper.builder()
            .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
            .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES)
            .enable(YAMLGenerator.Feature.ALWAYS_QUOTE_NUMBERS_AS_STRINGS)
            .enable(YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
            .build()
            .writeValueAsString(keys));
    HINTS.forEach((key, hint) -> text.append(keys.has(key) ? "" : "# " + key + ": " + hint + "\n"));
    return text.toString();
  }
}
