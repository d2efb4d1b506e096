/** What a run is asked to do: competition files, flags and their defaults. */
@NullMarked
package org.dotmark.host.competition;

import org.jspecify.annotations.NullMarked;
