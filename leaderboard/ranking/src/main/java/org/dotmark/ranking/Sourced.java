package org.dotmark.ranking;

/**
 * A run, and where it came from.
 *
 * @param source names the file in messages
 */
record Sourced(String source, Run run) {}
