/** NetCDF, classic and version 4, as the nodes that windIO's {@code !include} makes of it. */
@NullMarked
package org.wakeline.host.netcdf;

import org.jspecify.annotations.NullMarked;
