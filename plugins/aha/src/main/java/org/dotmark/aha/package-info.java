/** Semi-discrete transport by power diagrams, after Aurenhammer, Hoffmann and Aronov. */
@NullMarked
package org.dotmark.aha;

import org.jspecify.annotations.NullMarked;
