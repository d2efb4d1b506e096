package org.dotmark.host.competition;

import static org.dotmark.host.competition.CompetitionFile.either;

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

  SlurmOptions over(SlurmOptions base) {
    return new SlurmOptions(
        either(partition, base.partition),
        either(account, base.account),
        either(constraint, base.constraint),
        either(exclusive, base.exclusive),
        either(shards, base.shards),
        either(retries, base.retries),
        either(options, base.options));
  }
}
