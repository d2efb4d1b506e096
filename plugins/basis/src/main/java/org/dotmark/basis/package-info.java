/** The spanning-tree basis, the start and the pivot rules that the simplex family shares. */
@NullMarked
package org.dotmark.basis;

import org.jspecify.annotations.NullMarked;
