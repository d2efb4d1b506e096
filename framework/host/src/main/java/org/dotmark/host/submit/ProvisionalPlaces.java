package org.dotmark.host.submit;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dotmark.host.Installation;
import org.dotmark.host.publish.BuildOutcome;
import org.dotmark.host.publish.BundledSolvers;
import org.dotmark.host.publish.PublishedOptima;
import org.dotmark.ranking.SubmissionAdmission;
import org.dotmark.results.BadFileException;
import org.dotmark.results.StoredRun;
import org.dotmark.results.Submission;
import org.jspecify.annotations.Nullable;

/** Finds where a submission would stand on a leaderboard. */
public final class ProvisionalPlaces {
  private ProvisionalPlaces() {}

  /**
   * Returns the leaderboard with the submission on it, or with its refusal. There is none for other
   * images unless one is named.
   *
   * @param leaderboard null for the published one, which takes only official images
   */
  public static Optional<BuildOutcome> of(
      Installation home, Path file, Submission submission, @Nullable Path leaderboard) {
    Path published = home.root().resolve("leaderboard").resolve("leaderboard.json");
    if (leaderboard == null
        && !(submission.run().suite().kind().equals("official") && Files.exists(published))) {
      return Optional.empty();
    }
    SubmissionAdmission admission =
        new SubmissionAdmission(
            requireNonNullElse(leaderboard, published),
            BundledSolvers.of(home),
            PublishedOptima.withoutImages(home));
    try {
      StoredRun run = admission.admit(file);
      return Optional.of(new BuildOutcome(admission.leaderboard(), List.of(run), List.of()));
    } catch (BadFileException refused) {
      return Optional.of(
          new BuildOutcome(
              admission.leaderboard(), List.of(), List.of(String.valueOf(refused.getMessage()))));
    }
  }
}
