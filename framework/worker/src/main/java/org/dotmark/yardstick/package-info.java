/** The frozen workload through which machines are compared. */
@NullMarked
package org.dotmark.yardstick;

import org.jspecify.annotations.NullMarked;
