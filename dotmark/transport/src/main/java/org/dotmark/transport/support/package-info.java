/** What the solvers' cores share. Internal. */
@NullMarked
package org.dotmark.transport.support;

import org.jspecify.annotations.NullMarked;
