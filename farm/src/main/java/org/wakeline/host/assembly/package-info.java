/** Builds the models of a choice, and hands each its settings. */
@NullMarked
package org.wakeline.host.assembly;

import org.jspecify.annotations.NullMarked;
