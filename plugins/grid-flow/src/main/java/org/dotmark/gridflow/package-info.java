/** An exact solver for the Manhattan and Chebyshev costs. */
@NullMarked
package org.dotmark.gridflow;

import org.jspecify.annotations.NullMarked;
