/** The tables that the build makes for the default parameters. */
@NullMarked
package org.wakeline.du.separated;

import org.jspecify.annotations.NullMarked;
