/** Helpers that Wakeline's own modules share. They are no API. */
@NullMarked
package org.wakeline.host.internal;

import org.jspecify.annotations.NullMarked;
