/** Multi-panel figures on JFreeChart, with exact panel sizes so that maps keep their scale. */
@NullMarked
package org.wakeline.host.plot;

import org.jspecify.annotations.NullMarked;
