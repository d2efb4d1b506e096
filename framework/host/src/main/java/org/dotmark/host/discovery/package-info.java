/** Finds solvers in plugin jars and descriptors, without running any of their code. */
@NullMarked
package org.dotmark.host.discovery;

import org.jspecify.annotations.NullMarked;
