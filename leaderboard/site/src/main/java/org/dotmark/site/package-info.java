/** Writes a leaderboard as one web page that needs no server and no network. */
@NullMarked
package org.dotmark.site;

import org.jspecify.annotations.NullMarked;
