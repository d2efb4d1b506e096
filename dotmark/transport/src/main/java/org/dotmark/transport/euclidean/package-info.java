/** An exact solver for the Euclidean cost on grids, which can also stop at a proven accuracy. */
@NullMarked
package org.dotmark.transport.euclidean;

import org.jspecify.annotations.NullMarked;
