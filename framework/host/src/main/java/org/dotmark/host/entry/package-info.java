/** An entry's way to a leaderboard: a new project, a submission, and the evidence for a merge. */
@NullMarked
package org.dotmark.host.entry;

import org.jspecify.annotations.NullMarked;
