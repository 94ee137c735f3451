/**
 * Studies of one turbine's wake: its summary, and how models score against observations. Lengths
 * are in rotor diameters.
 */
@NullMarked
package org.wakeline.host.wake;

import org.jspecify.annotations.NullMarked;
