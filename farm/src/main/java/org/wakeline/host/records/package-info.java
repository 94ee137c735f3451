/** Turns the operating records of turbines into a farm case. */
@NullMarked
package org.wakeline.host.records;

import org.jspecify.annotations.NullMarked;
