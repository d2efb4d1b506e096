/**
 * Confines a worker: its CPU, its sandbox and its memory. docs/isolation.md gives the limits of
 * each.
 */
@NullMarked
package org.dotmark.host.isolation;

import org.jspecify.annotations.NullMarked;
