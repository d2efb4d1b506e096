package org.dotmark.results;

import java.util.List;

/**
 * The content of results.json.
 *
 * @param format always {@link #FORMAT}
 * @param instances all that the run set out to solve, also if it was stopped early
 * @param complete whether every solver has a result for every instance and fork
 */
public record RunResults(
    String format,
    int formatVersion,
    String productVersion,
    String competition,
    boolean complete,
    SuiteRecord suite,
    RunSettings settings,
    List<Machine> machines,
    List<SolverRecord> solvers,
    List<InstanceRecord> instances,
    List<Result> results) {
  public static final String FORMAT = "dotmark-results";
  public static final int FORMAT_VERSION = 1;
}
