/** Wind that is known at the nodes of a site, and its interpolation between them. */
@NullMarked
package org.wakeline.host.resource;

import org.jspecify.annotations.NullMarked;
