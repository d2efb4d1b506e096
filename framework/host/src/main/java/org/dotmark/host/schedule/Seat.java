package org.dotmark.host.schedule;

import org.dotmark.host.discovery.Entrant;
import org.dotmark.results.SolverRecord;

/** A solver's place in a competition. */
public record Seat(Entrant entrant, SolverRecord described, int maxResolution) {}
