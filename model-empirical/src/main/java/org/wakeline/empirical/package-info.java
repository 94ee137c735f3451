/**
 * Published wake models, one a file. Lengths are in rotor diameters, and I0 is the ambient
 * streamwise intensity.
 */
@NullMarked
package org.wakeline.empirical;

import org.jspecify.annotations.NullMarked;
