/** The table that stands in for a march, with its disc means. Both models use it. */
@NullMarked
package org.wakeline.du.table;

import org.jspecify.annotations.NullMarked;
