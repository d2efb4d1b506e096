/** An exact solver for the Manhattan and Chebyshev costs, as a flow between neighbours. */
@NullMarked
package org.dotmark.transport.gridflow;

import org.jspecify.annotations.NullMarked;
