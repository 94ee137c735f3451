/** The results that a windIO system asks for, in windIO's own form. */
@NullMarked
package org.wakeline.host.outputs;

import org.jspecify.annotations.NullMarked;
