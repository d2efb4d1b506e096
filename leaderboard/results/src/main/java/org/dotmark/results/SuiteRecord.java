package org.dotmark.results;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * The images of a run.
 *
 * @param kind {@code official}, {@code generated} or {@code custom}
 * @param name {@code official}, or the kind and a short hash; runs share tracks if it is equal
 * @param fingerprint see {@link #fingerprintOf}
 */
public record SuiteRecord(String kind, String name, String fingerprint) {
  /** Returns the SHA-256 of the sorted lines "class,resolution,source,target,hash,hash". */
  public static String fingerprintOf(List<InstanceRecord> instances) {
    return Sha256.of(
        instances.stream()
            .map(
                i ->
                    String.join(
                        ",",
                        i.imageClass(),
                        Integer.toString(i.resolution()),
                        Integer.toString(i.source()),
                        Integer.toString(i.target()),
                        i.sourceSha256(),
                        i.targetSha256() + "\n"))
            .sorted()
            .collect(joining()));
  }
}
