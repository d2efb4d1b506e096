/** From an attempt to a result. */
@NullMarked
package org.dotmark.host.judging;

import org.jspecify.annotations.NullMarked;
