package org.dotmark.results;

import java.util.List;

/** The rules of a run, which are the same for all of its solvers. */
public record RunSettings(
    String groundCost,
    double timeoutSeconds,
    long memoryBytes,
    double warmUpSeconds,
    int forks,
    List<String> jvmFlags) {}
