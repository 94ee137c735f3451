/** What engineers ask of a farm: annual energy, effective turbulence, and both for any layout. */
@NullMarked
package org.wakeline.host.study;

import org.jspecify.annotations.NullMarked;
