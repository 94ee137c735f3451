/**
 * The farm solver. It reaches models only through the SPI, and knows nothing of files or terminals.
 */
@NullMarked
package org.wakeline.host.solver;

import org.jspecify.annotations.NullMarked;
