/** An exact multiscale primal-dual solver for the squared Euclidean cost on grids. */
@NullMarked
package org.dotmark.multiscale;

import org.jspecify.annotations.NullMarked;
