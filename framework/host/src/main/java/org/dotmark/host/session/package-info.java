/** Starts workers, and has them attempt problems on the host's clock. */
@NullMarked
package org.dotmark.host.session;

import org.jspecify.annotations.NullMarked;
