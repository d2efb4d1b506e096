package org.dotmark.host.schedule;

import org.dotmark.results.InstanceRecord;

/**
 * One attempt to make.
 *
 * @param key a hash of all that the result depends on, under which the journal keeps it
 */
public record Task(EnteredSolver solver, InstanceRecord instance, int fork, String key) {}
