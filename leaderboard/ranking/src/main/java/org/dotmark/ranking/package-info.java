/** Submissions and leaderboards: checking, merging and ranking. Fields are in docs/formats.md. */
@NullMarked
package org.dotmark.ranking;

import org.jspecify.annotations.NullMarked;
