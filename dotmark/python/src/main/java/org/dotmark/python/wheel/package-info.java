/** A step of the build, which is not shipped. */
@NullMarked
package org.dotmark.python.wheel;

import org.jspecify.annotations.NullMarked;
