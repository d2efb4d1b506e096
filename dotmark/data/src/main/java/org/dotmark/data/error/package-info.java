/** The error that suites, readers and plots share. */
@NullMarked
package org.dotmark.data.error;

import org.jspecify.annotations.NullMarked;
