/** What an entrant does: start a solver, and pack a run. */
@NullMarked
package org.dotmark.host.submit;

import org.jspecify.annotations.NullMarked;
