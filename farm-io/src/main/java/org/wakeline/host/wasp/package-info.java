/** Reads the climates, resource grids and turbines of WAsP. */
@NullMarked
package org.wakeline.host.wasp;

import org.jspecify.annotations.NullMarked;
