package org.dotmark.results;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A solver as it was run. Metadata that it does not declare is the empty string.
 *
 * @param variantOf the id that it declares, if the competition entered it under another
 * @param sha256 the hash of its jar, or of an external solver's descriptor and files
 */
public record SolverRecord(
    String id,
    @Omittable @Nullable String variantOf,
    String name,
    String version,
    boolean exact,
    boolean multiscale,
    List<String> costs,
    Map<String, String> parameters,
    String sha256,
    String authors,
    String licence,
    String paper,
    String sourceUrl) {
  /** What a solver's id, or a label in its place, must match. */
  public static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,63}");
}
