/** Workers: their start, isolation, warm-up and clock. */
@NullMarked
package org.dotmark.host.execution;

import org.jspecify.annotations.NullMarked;
