package org.dotmark.host.run;

import org.dotmark.ranking.Leaderboard;
import org.dotmark.results.RunResults;

/**
 * What a run wrote.
 *
 * @param planned the number of results in a complete run
 */
public record RunOutcome(RunResults results, Leaderboard leaderboard, int planned) {}
