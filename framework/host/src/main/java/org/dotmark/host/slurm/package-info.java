/** Runs a competition as a Slurm job array. */
@NullMarked
package org.dotmark.host.slurm;

import org.jspecify.annotations.NullMarked;
