/** The search for yaw angles that steer wakes. */
@NullMarked
package org.wakeline.host.steering;

import org.jspecify.annotations.NullMarked;
