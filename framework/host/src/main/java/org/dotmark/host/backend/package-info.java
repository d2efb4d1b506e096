/** Where a schedule's attempts are made. */
@NullMarked
package org.dotmark.host.backend;

import org.jspecify.annotations.NullMarked;
