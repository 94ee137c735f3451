/** Rules for combining deficits and added turbulence. */
@NullMarked
package org.wakeline.superposition;

import org.jspecify.annotations.NullMarked;
