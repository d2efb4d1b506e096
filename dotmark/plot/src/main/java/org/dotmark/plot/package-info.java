/** Pictures of images and transport plans. */
@NullMarked
package org.dotmark.plot;

import org.jspecify.annotations.NullMarked;
