/** What a run stores in results.json. Every field is defined in docs/formats.md. */
@NullMarked
package org.dotmark.results;

import org.jspecify.annotations.NullMarked;
