/** Adapters for the linear programming and network flow solvers of OR-Tools. */
@NullMarked
package org.dotmark.ortools;

import org.jspecify.annotations.NullMarked;
