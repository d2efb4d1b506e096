/** Readers of users' image files. Internal to this module. */
@NullMarked
package org.dotmark.data.read;

import org.jspecify.annotations.NullMarked;
