package org.dotmark.host.run;

import org.dotmark.leaderboard.Leaderboard;
import org.dotmark.results.RunResults;

/**
 * What a run wrote.
 *
 * @param planned the number of results in a complete run
 */
public record Outcome(RunResults results, Leaderboard leaderboard, int planned) {}
