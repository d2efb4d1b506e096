/** The threads on which the referee works. */
@NullMarked
package org.dotmark.referee.threads;

import org.jspecify.annotations.NullMarked;
