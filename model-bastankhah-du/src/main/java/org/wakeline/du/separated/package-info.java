/** Disc means as sums of products, which the build tabulates for the default parameters. */
@NullMarked
package org.wakeline.du.separated;

import org.jspecify.annotations.NullMarked;
