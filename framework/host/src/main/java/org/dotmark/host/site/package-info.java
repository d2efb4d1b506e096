/** Gives a leaderboard's site the pictures of its images. */
@NullMarked
package org.dotmark.host.site;

import org.jspecify.annotations.NullMarked;
