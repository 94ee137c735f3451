/** The coupled wake, in which one march gives the deficit and the TKE. */
@NullMarked
package org.wakeline.du.coupled;

import org.jspecify.annotations.NullMarked;
