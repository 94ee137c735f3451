/** Reads winds, layouts and yaw from tables. */
@NullMarked
package org.wakeline.host.tables;

import org.jspecify.annotations.NullMarked;
