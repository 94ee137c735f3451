/** A double-Gaussian deficit, as a plug-in for Wakeline. */
@NullMarked
package org.example.wake;

import org.jspecify.annotations.NullMarked;
