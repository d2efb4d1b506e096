/** What the approximate solvers for the squared Euclidean cost share. It is no part of the API. */
@NullMarked
package org.dotmark.transport.approximate;

import org.jspecify.annotations.NullMarked;
