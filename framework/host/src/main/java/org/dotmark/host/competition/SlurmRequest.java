package org.dotmark.host.competition;

import java.util.List;

/**
 * How a run on Slurm was asked for.
 *
 * @param arguments the command's own, which each shard is started with too
 * @param detach whether to return as soon as the work is in the queue
 */
public record SlurmRequest(List<String> arguments, boolean detach) {}
