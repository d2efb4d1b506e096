/**
 * Certified Wasserstein distances between arrays, computed in the caller's JVM. Start at {@link
 * org.dotmark.library.Wasserstein}. This package and {@code org.dotmark.model} stay compatible from
 * release to release; the other packages in the jar are internal.
 */
@NullMarked
package org.dotmark.library;

import org.jspecify.annotations.NullMarked;
