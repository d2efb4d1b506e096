/** Turns attempts into statuses, with the referee and certified optima. */
@NullMarked
package org.dotmark.host.judge;

import org.jspecify.annotations.NullMarked;
