/** Says what this machine can do for a run, and how to mend what it cannot. */
@NullMarked
package org.dotmark.host.doctor;

import org.jspecify.annotations.NullMarked;
