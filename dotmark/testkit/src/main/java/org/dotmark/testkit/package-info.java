/** Support for the tests of other modules. The product does not depend on it. */
@NullMarked
package org.dotmark.testkit;

import org.jspecify.annotations.NullMarked;
