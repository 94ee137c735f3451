/** The Java side of the Python package. It is no public API. */
@NullMarked
package org.wakeline.python;

import org.jspecify.annotations.NullMarked;
