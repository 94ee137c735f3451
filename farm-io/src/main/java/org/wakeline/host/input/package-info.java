/** What the readers of all formats return, and the checks and conversions that they share. */
@NullMarked
package org.wakeline.host.input;

import org.jspecify.annotations.NullMarked;
