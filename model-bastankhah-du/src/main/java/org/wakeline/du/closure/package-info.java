/** The eddy viscosity and the dissipation scale, Eqs. 26 and 28. */
@NullMarked
package org.wakeline.du.closure;

import org.jspecify.annotations.NullMarked;
