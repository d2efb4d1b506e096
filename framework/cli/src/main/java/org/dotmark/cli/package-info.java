/** The commands: their flags, and how their results are shown. */
@NullMarked
package org.dotmark.cli;

import org.jspecify.annotations.NullMarked;
