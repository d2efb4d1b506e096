/** Solving single problems, outside a competition. */
@NullMarked
package org.dotmark.host.solve;

import org.jspecify.annotations.NullMarked;
