/** Turns a competition into the list of attempts to make. */
@NullMarked
package org.dotmark.host.schedule;

import org.jspecify.annotations.NullMarked;
