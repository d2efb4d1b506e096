package org.dotmark.results;

/**
 * How long a machine takes for the yardstick, the frozen workload through which machines compare.
 *
 * @param sha256 the hash of that version's source
 * @param seconds the least CPU time of any repetition
 */
public record YardstickTime(String machine, int version, String sha256, double seconds) {
  public boolean isOfSameWorkload(YardstickTime other) {
    return version == other.version && sha256.equals(other.sha256);
  }
}
