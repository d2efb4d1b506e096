package org.dotmark.host.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dotmark.host.HostException;
import org.dotmark.host.Installation;
import org.dotmark.host.UsageException;
import org.dotmark.ranking.SubmissionAdmission;
import org.dotmark.results.BadFileException;
import org.dotmark.results.StoredRun;

/** A folder with the organiser's leaderboard.json, and the entrants' files in submissions/. */
record BoardFolder(Path root) {
  static final String LEADERBOARD = "leaderboard.json";

  /** Tries every submission, so that one pass names all that are refused. */
  BuildOutcome admitAll(Path replaced, Installation home) {
    Path board = root.resolve(LEADERBOARD);
    if (!Files.isRegularFile(board)) {
      throw new UsageException(
          "%s has no %s; give the folder that holds it and submissions/"
              .formatted(root, LEADERBOARD));
    }
    SubmissionAdmission admission =
        new SubmissionAdmission(
            board, BundledSolvers.of(home), PublishedOptima.withoutImages(home));
    List<StoredRun> admitted = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    try {
      if (Files.exists(replaced) && Files.isSameFile(board, replaced)) {
        throw new UsageException(
            replaced
                + " is the organiser's own leaderboard, which would be lost; name another folder as --out");
      }
      if (Files.exists(replaced) && admission.lacksRunsOf(replaced)) {
        throw new UsageException(
            "%s holds runs that %s lacks, and they would be lost; delete it, or name another folder as --out"
                .formatted(replaced, board));
      }
      for (Path file : submissions()) {
        try {
          admitted.add(admission.admit(requirePlain(file)));
        } catch (BadFileException refused) {
          refusals.add(String.valueOf(refused.getMessage()));
        }
      }
    } catch (IOException e) {
      throw new HostException("cannot read " + root, e);
    }
    return new BuildOutcome(admission.leaderboard(), admitted, refusals);
  }

  private List<Path> submissions() throws IOException {
    Path folder = root.resolve("submissions");
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> !file.endsWith("README.md"))
          .filter(file -> !String.valueOf(file.getFileName()).matches("\\.(DS_Store|gitkeep)"))
          .sorted()
          .toList();
    }
  }

  /** A link could make the build quote any file of the machine in its error. */
  private static Path requirePlain(Path file) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        || !file.toString().endsWith(".json")) {
      throw new BadFileException(
          file + " is not a plain .json file; add only the file that dotmark submit wrote");
    }
    return file;
  }
}
