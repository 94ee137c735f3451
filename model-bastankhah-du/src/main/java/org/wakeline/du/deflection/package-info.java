/** Our own deflection, which any deficit can drive. */
@NullMarked
package org.wakeline.du.deflection;

import org.jspecify.annotations.NullMarked;
