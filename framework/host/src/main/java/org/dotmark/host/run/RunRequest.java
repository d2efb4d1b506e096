package org.dotmark.host.run;

import java.nio.file.Path;
import java.util.List;
import org.dotmark.host.competition.Competition;
import org.dotmark.host.isolation.IsolationRequest;
import org.dotmark.host.slurm.SlurmRequest;
import org.jspecify.annotations.Nullable;

/**
 * A competition, and where and how to run it.
 *
 * @param plugins folders, jars and descriptors that add to the bundled solvers
 * @param cpus a list such as 0,2-3; null for one CPU of the host's choice
 * @param slurm null for the local back end
 * @param secrets further files that workers must not see
 */
public record RunRequest(
    Competition competition,
    List<Path> plugins,
    Path out,
    @Nullable String cpus,
    IsolationRequest isolation,
    @Nullable SlurmRequest slurm,
    List<Path> secrets) {}
