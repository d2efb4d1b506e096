/** Seeded problems for checking solvers. */
@NullMarked
package org.dotmark.problems;

import org.jspecify.annotations.NullMarked;
