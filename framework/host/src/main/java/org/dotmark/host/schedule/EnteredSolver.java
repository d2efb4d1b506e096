package org.dotmark.host.schedule;

import org.dotmark.host.discovery.InstalledSolver;
import org.dotmark.results.SolverRecord;

/** A solver's place in a competition. */
public record EnteredSolver(InstalledSolver solver, SolverRecord described, int maxResolution) {}
