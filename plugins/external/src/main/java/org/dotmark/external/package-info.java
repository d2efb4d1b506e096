/** Enters any program as a solver. The protocol is described in docs/external-solvers.md. */
@NullMarked
package org.dotmark.external;

import org.jspecify.annotations.NullMarked;
