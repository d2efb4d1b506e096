/** The network simplex with block pricing. */
@NullMarked
package org.dotmark.networksimplex;

import org.jspecify.annotations.NullMarked;
