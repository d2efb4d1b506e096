/** An exact and an approximate solver for the Euclidean cost on grids. */
@NullMarked
package org.dotmark.rayflow;

import org.jspecify.annotations.NullMarked;
