/** The shortlist method. */
@NullMarked
package org.dotmark.shortlist;

import org.jspecify.annotations.NullMarked;
