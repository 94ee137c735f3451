/** The tables that the build makes for the default parameters. */
@NullMarked
package org.wakeline.du.shipped;

import org.jspecify.annotations.NullMarked;
