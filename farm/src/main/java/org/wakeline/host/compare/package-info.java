/** Sets of models scored on farm cases, and rankings over the sources. */
@NullMarked
package org.wakeline.host.compare;

import org.jspecify.annotations.NullMarked;
