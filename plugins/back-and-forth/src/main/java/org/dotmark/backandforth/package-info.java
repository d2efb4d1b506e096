/** The back-and-forth method of Jacobs and Léger. */
@NullMarked
package org.dotmark.backandforth;

import org.jspecify.annotations.NullMarked;
