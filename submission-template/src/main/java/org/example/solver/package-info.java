/** A solver for DOTmark Arena. */
@NullMarked
package org.example.solver;

import org.jspecify.annotations.NullMarked;
