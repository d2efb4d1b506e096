/** Suites of images: the official one, generated ones and users' own. */
@NullMarked
package org.dotmark.data;

import org.jspecify.annotations.NullMarked;
