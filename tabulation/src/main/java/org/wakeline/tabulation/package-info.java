/** A model's means over a disc as sums of products, found from samples of its own fields. */
@NullMarked
package org.wakeline.tabulation;

import org.jspecify.annotations.NullMarked;
