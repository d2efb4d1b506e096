/** What all parts of the host share: the installation, errors and notices. */
@NullMarked
package org.dotmark.host;

import org.jspecify.annotations.NullMarked;
