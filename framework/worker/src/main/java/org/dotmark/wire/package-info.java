/**
 * The messages between the host and a worker. Both come from one build, so this is not a public
 * format.
 */
@NullMarked
package org.dotmark.wire;

import org.jspecify.annotations.NullMarked;
