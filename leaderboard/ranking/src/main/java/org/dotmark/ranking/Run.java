package org.dotmark.ranking;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.dotmark.results.JsonFiles;
import org.dotmark.results.RunResults;
import org.dotmark.results.Sha256;

/**
 * A run on a leaderboard.
 *
 * @param id a hash of the content, so that a run counts once however often it is merged
 * @param selfReported whether it came as a submission, and not from the organiser
 */
public record Run(String id, boolean selfReported, RunResults run) {
  static Run of(RunResults run, boolean selfReported) {
    MessageDigest digest = Sha256.digest();
    digest.update((byte) (selfReported ? 1 : 0));
    try (OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
      JsonFiles.mapper().writeValue(out, run);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Run(HexFormat.of().formatHex(digest.digest(), 0, 10), selfReported, run);
  }
}
