/** The generator of the paper's random classes and Shapes. Internal to this module. */
@NullMarked
package org.dotmark.data.generate;

import org.jspecify.annotations.NullMarked;
