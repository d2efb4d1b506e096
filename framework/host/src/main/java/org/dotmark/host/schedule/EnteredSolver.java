package org.dotmark.host.schedule;

import org.dotmark.host.discovery.InstalledSolver;
import org.dotmark.results.SolverRecord;

/** A solver as a competition enters it: with its parameters and, if approximate, one accuracy. */
public record EnteredSolver(InstalledSolver installed, SolverRecord described, int maxResolution) {}
