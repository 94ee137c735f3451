/** The ground correction, Eqs. 29 to 31. */
@NullMarked
package org.wakeline.du.ground;

import org.jspecify.annotations.NullMarked;
