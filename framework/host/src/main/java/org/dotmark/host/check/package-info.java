/** Tells a solver's author what is wrong with it, before a competition does. */
@NullMarked
package org.dotmark.host.check;

import org.jspecify.annotations.NullMarked;
