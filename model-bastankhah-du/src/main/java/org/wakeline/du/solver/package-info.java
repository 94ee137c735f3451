/** Three ways to solve Eq. 13. */
@NullMarked
package org.wakeline.du.solver;

import org.jspecify.annotations.NullMarked;
