/** Reads and writes windIO, with the NetCDF records and FLORIS turbines that come as its trees. */
@NullMarked
package org.wakeline.host.windio;

import org.jspecify.annotations.NullMarked;
