package org.dotmark.results;

import java.util.List;
import java.util.Map;

/**
 * A solver as it was run. Metadata that it does not declare is the empty string.
 *
 * @param sha256 the hash of its jar, or of an external solver's descriptor and files
 */
public record SolverRecord(
    String id,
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
    String sourceUrl) {}
