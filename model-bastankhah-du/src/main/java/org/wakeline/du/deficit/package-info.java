/** The deficit sub-models, Eqs. 16 to 24. */
@NullMarked
package org.wakeline.du.deficit;

import org.jspecify.annotations.NullMarked;
