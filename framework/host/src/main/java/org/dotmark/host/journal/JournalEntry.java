package org.dotmark.host.journal;

import org.dotmark.results.Machine;
import org.dotmark.results.Result;

/**
 * One line of a journal.
 *
 * @param key the task's hash of the solver, the instance, the settings and the fork
 */
public record JournalEntry(int formatVersion, String key, Machine machine, Result result) {
  static final int FORMAT_VERSION = 1;

  public JournalEntry(String key, Machine machine, Result result) {
    this(FORMAT_VERSION, key, machine, result);
  }
}
