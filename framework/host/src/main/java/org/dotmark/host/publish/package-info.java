/** What an organiser does with results: merge them, and make the site. */
@NullMarked
package org.dotmark.host.publish;

import org.jspecify.annotations.NullMarked;
