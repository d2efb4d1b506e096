/** Submissions and leaderboards: checking, merging and ranking. Fields are in docs/formats.md. */
@NullMarked
package org.dotmark.leaderboard;

import org.jspecify.annotations.NullMarked;
