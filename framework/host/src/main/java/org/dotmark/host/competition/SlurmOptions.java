package org.dotmark.host.competition;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A competition's {@code slurm} section.
 *
 * @param retries how often a shard that ends unfinished is submitted again
 * @param options further options for sbatch
 */
public record SlurmOptions(
    @Nullable String partition,
    @Nullable String account,
    @Nullable String constraint,
    @Nullable Boolean exclusive,
    @Nullable Integer shards,
    @Nullable Integer retries,
    @Nullable List<String> options) {

  public static final SlurmOptions NONE =
      new SlurmOptions(null, null, null, null, null, null, null);
}
