/** Runs a competition on this machine, and publishes what the journals hold. */
@NullMarked
package org.dotmark.host.run;

import org.jspecify.annotations.NullMarked;
