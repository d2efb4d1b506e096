/** The child JVM: loads one solver and serves the host's requests. */
@NullMarked
package org.dotmark.worker;

import org.jspecify.annotations.NullMarked;
