/** Transport problems and their answers. Part of the solver API. */
@NullMarked
package org.dotmark.model;

import org.jspecify.annotations.NullMarked;
