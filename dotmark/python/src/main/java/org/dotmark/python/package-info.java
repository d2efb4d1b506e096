/**
 * The JVM's side of the Python package. The two ship in one wheel, so their protocol is internal
 * and has no version.
 */
@NullMarked
package org.dotmark.python;

import org.jspecify.annotations.NullMarked;
