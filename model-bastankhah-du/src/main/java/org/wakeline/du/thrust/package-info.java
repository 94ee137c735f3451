/** Momentum theory and the limit on thrust, which the models and their tables share. */
@NullMarked
package org.wakeline.du.thrust;

import org.jspecify.annotations.NullMarked;
