/** The Guice bindings that all uses of the host share. */
@NullMarked
package org.dotmark.host.wiring;

import org.jspecify.annotations.NullMarked;
