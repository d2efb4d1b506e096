/** Brings real or whole masses to equal whole totals. It depends on nothing. */
@NullMarked
package org.dotmark.masses;

import org.jspecify.annotations.NullMarked;
