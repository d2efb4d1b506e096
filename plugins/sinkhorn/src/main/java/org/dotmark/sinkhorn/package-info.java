/** Sinkhorn's algorithm on grids. */
@NullMarked
package org.dotmark.sinkhorn;

import org.jspecify.annotations.NullMarked;
