/** Numerical aids that know nothing of wakes. */
@NullMarked
package org.wakeline.du.numeric;

import org.jspecify.annotations.NullMarked;
