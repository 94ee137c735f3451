/** Reads single-wake cases, their observations, and lists of points. */
@NullMarked
package org.wakeline.host.cases;

import org.jspecify.annotations.NullMarked;
