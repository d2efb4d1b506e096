/** Proves an answer right or wrong, in exact integer arithmetic. Contains no solver. */
@NullMarked
package org.dotmark.referee;

import org.jspecify.annotations.NullMarked;
