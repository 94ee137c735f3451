/** Fits the parameters of any models to observed cases. */
@NullMarked
package org.wakeline.host.calibration;

import org.jspecify.annotations.NullMarked;
