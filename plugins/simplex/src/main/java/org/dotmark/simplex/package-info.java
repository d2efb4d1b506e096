/** The transportation simplex. */
@NullMarked
package org.dotmark.simplex;

import org.jspecify.annotations.NullMarked;
