/** Reads cases and turbine records, and writes farm cases. */
@NullMarked
package org.wakeline.host.observations;

import org.jspecify.annotations.NullMarked;
