/** The extension point that a solver implements. */
@NullMarked
package org.dotmark.api;

import org.jspecify.annotations.NullMarked;
