/** The single-scale shielding neighbourhood method, with two inner solvers. */
@NullMarked
package org.dotmark.shielding;

import org.jspecify.annotations.NullMarked;
