/** The exact multiscale primal-dual method for the squared Euclidean cost. */
@NullMarked
package org.dotmark.transport.multiscale;

import org.jspecify.annotations.NullMarked;
