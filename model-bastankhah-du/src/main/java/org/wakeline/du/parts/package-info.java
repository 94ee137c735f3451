/**
 * The replaceable parts of the model. Lengths are in rotor diameters, and speeds in the speed U at
 * the rotor.
 */
@NullMarked
package org.wakeline.du.parts;

import org.jspecify.annotations.NullMarked;
